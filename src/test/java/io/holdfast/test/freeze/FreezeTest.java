package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.field.Fields;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Mutable;
import io.holdfast.freeze.Shallow;
import io.holdfast.test.support.Bypass;
import io.holdfast.test.support.Threads;
import io.holdfast.test.support.Tiers;
import java.beans.Introspector;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;

class FreezeTest {
    static class Node implements Freezable, Serializable, Cloneable {
        private static final long serialVersionUID = 1L;
        static int made;
        private String secret;
        long count;
        Node next;
        Object any;
        List<Node> children = new ArrayList<>();

        void rename(String name) {
            secret = name;
        }

        @Override
        public Node clone() throws CloneNotSupportedException {
            return (Node) super.clone();
        }
    }

    static class Labelled<T> extends Node {
        private static final long serialVersionUID = 1L;
        T label;
    }

    record Pair(Node left, List<Node> rest) {}

    @Test
    void writesPassUntilTheFreezeAndNeverAfter() {
        Node node = new Node();
        node.rename("before");
        assertThat(node.isFrozen()).isFalse();

        node.freeze();
        node.freeze();

        assertThat(node.isFrozen()).isTrue();
        assertThatThrownBy(() -> node.rename("hunter2"))
                .isInstanceOf(FrozenException.class)
                .hasMessage("FreezeTest.Node.secret cannot be written: the object is frozen. Write before freeze(),"
                        + " change a copy from Copies.thawed, or mark the field @Mutable.");
        assertThatThrownBy(() -> node.count++).isInstanceOf(FrozenException.class);
        assertThat(node.secret).isEqualTo("before");
        assertThat(node.count).isZero();
    }

    @Test
    void staticFieldsAndOtherObjectsStayWritable() {
        new Node().freeze();
        Node other = new Node();

        Node.made = 3;
        other.count = 4;

        assertThat(Node.made + other.count).isEqualTo(7);
    }

    @Test
    void aGenericSubclassIsGuardedInItsOwnAndItsInheritedFields() {
        Labelled<String> node = new Labelled<>();
        node.freeze();

        assertThatThrownBy(() -> node.label = "x").isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> node.count = 1).isInstanceOf(FrozenException.class);
    }

    @Test
    void innerLocalAndAnonymousClassesFreezeWithoutTheirEnclosingObject() {
        class Local implements Freezable {
            int value;
        }
        Local local = new Local();
        var anonymous = new Freezable() {
            int value = hashOfTest();
        };

        local.freeze();
        anonymous.freeze();

        assertThatThrownBy(() -> local.value = 1).isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> anonymous.value = 1).isInstanceOf(FrozenException.class);
    }

    private int hashOfTest() {
        return hashCode();
    }

    enum Mode implements Freezable {
        FAST,
        SAFE {},
        IDLE;

        final List<String> flags = new ArrayList<>();
        int level;
    }

    @Test
    void eachEnumConstantFreezesAlone() {
        Node node = new Node();
        node.any = Mode.SAFE;

        Mode.FAST.freeze();
        node.freeze();
        Mode.IDLE.level = 1;

        assertThatThrownBy(() -> Mode.FAST.level = 1).isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> Mode.SAFE.flags.add("x")).isInstanceOf(UnsupportedOperationException.class);
        assertThat(Mode.IDLE.isFrozen()).isFalse();
    }

    @Test
    void reachesThroughFieldsCollectionsMapsOptionalsAndRecords() {
        class Holder implements Freezable {
            final Map<Node, Set<Node>> map = new HashMap<>();
            Optional<Node> optional;
            Pair pair;
            Map.Entry<String, Node> entry;
        }
        List<Node> nodes = List.of(new Node(), new Node(), new Node(), new Node(), new Node(), new Node(), new Node());
        Holder holder = new Holder();
        holder.map.put(nodes.get(0), new HashSet<>(Set.of(nodes.get(1))));
        holder.optional = Optional.of(nodes.get(2));
        holder.pair = new Pair(nodes.get(3), List.of(nodes.get(4)));
        holder.entry = Map.entry("key", nodes.get(5));
        nodes.get(5).any = nodes.get(6);

        holder.freeze();

        assertThat(nodes).allMatch(Node::isFrozen);
    }

    @Test
    void endsOnCycles() {
        Node a = new Node();
        Node b = new Node();
        a.next = b;
        b.children.add(a);
        b.next = b;

        a.freeze();

        assertThat(b.isFrozen()).isTrue();
        assertThat(b.children.get(0)).isSameAs(a);
    }

    static class Link implements Freezable {
        Link next;
    }

    @Test
    @Tag(Tiers.SLOW)
    void aChainOfAMillionLinksFreezes() {
        Link last = new Link();
        Link first = last;
        for (int i = 1; i < 1_000_000; i++) {
            Link link = new Link();
            link.next = first;
            first = link;
        }

        first.freeze();

        assertThat(last.isFrozen()).isTrue();
    }

    @Test
    void neverCallsEqualsHashCodeOrToString() {
        class Touchy implements Freezable {
            @Mutable
            boolean armed;

            Set<Touchy> peers = new HashSet<>();

            @Override
            public boolean equals(Object other) {
                throw new AssertionError();
            }

            @Override
            public int hashCode() {
                assertThat(armed).isFalse();
                return 1;
            }

            @Override
            public String toString() {
                throw new AssertionError();
            }
        }
        Touchy root = new Touchy();
        Touchy peer = new Touchy();
        root.peers.add(peer);
        root.armed = true;
        peer.armed = true;

        root.freeze();

        assertThat(peer.isFrozen()).isTrue();
    }

    static class Service implements Freezable {
        @Shallow
        Node delegate = new Node();

        @Shallow
        int[] buffer = new int[1];

        @Mutable
        List<String> log = new ArrayList<>();

        @WriteOnce
        String id;
    }

    @Test
    void aShallowFieldIsFixedAndItsValueIsLeftAlone() {
        Service service = new Service();
        service.freeze();

        service.delegate.count = 1;

        assertThat(service.delegate.isFrozen()).isFalse();
        assertThatThrownBy(() -> service.buffer = null).isInstanceOf(FrozenException.class);
    }

    @Test
    void aMutableFieldIsExempt() {
        Service service = new Service();
        service.freeze();

        service.log.add("a");
        service.log = new ArrayList<>(service.log);

        assertThat(service.log).containsExactly("a");
    }

    @Test
    void aRefusedWriteDoesNotSpendAWriteOnceField() {
        Service service = new Service();
        service.freeze();

        assertThatThrownBy(() -> service.id = "a").isInstanceOf(FrozenException.class);
        assertThat(Fields.isWritten(service, "id")).isFalse();
    }

    @Test
    void anotherThreadIsRefusedOnceFreezeHasReturned() {
        Node node = new Node();
        node.freeze();

        assertThatThrownBy(() -> Threads.elsewhere(() -> node.count = 1)).isInstanceOf(FrozenException.class);
    }

    @Test
    void aFinalFieldOfASubclassCannotBeAssignedAfterTheSuperclassFroze() {
        class Early implements Freezable {
            Early() {
                freeze();
            }
        }
        class Late extends Early {
            final List<String> names = new ArrayList<>();
        }

        assertThatThrownBy(Late::new).isInstanceOf(FrozenException.class);
    }

    @Tag("mockito")
    @Test
    void aCloneASpyAndADeserializedCopyStartUnfrozen() throws Exception {
        Node node = new Node();
        node.children.add(new Node());
        node.freeze();

        for (Node copy : List.of(node.clone(), Mockito.spy(node), Bypass.reserialize(node))) {
            copy.count = 5;
            assertThat(copy.isFrozen()).isFalse();
        }
        assertThat(node.isFrozen()).isTrue();
    }

    @Tag("mockito")
    @Test
    void freezingACloneLeavesItsOriginalWritable() throws Exception {
        Service service = new Service();
        service.id = "has hidden state";
        Service spy = Mockito.spy(service);
        Node node = new Node();

        spy.freeze();
        node.clone().freeze();

        assertThat(spy.isFrozen()).isTrue();
        assertThat(service.isFrozen()).isFalse();
        assertThat(node.isFrozen()).isFalse();
    }

    @Test
    void theSerialFormShowsNoTraceOfTheFreeze() {
        Node node = new Node();
        node.children.add(new Node());
        byte[] before = Bypass.serialize(node);

        node.freeze();

        assertThat(Bypass.serialize(node)).isEqualTo(before);
        assertThat(new String(before, StandardCharsets.ISO_8859_1)).doesNotContain("holdfast$");
    }

    @Test
    void beanIntrospectionSeesNoLastingProperty() throws Exception {
        assertThat(Introspector.getBeanInfo(Node.class, Object.class).getPropertyDescriptors())
                .allMatch(property -> Boolean.TRUE.equals(property.getValue("transient")));
    }

    @Test
    void worksOnAnObjectWhoseConstructorNeverRan() {
        Node node = Bypass.withoutConstructor(Node.class);
        node.count = 1;

        node.freeze();

        assertThatThrownBy(() -> node.count = 2).isInstanceOf(FrozenException.class);
    }
}
