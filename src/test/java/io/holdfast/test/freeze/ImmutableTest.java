package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Immutable;
import io.holdfast.freeze.Mutable;
import io.holdfast.test.support.Bypass;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ImmutableTest {
    static class Address implements Freezable, Serializable {
        private static final long serialVersionUID = 1L;
        String city;
        List<String> lines = new ArrayList<>();
    }

    @Immutable
    static class Person<T> implements Serializable, Cloneable {
        private static final long serialVersionUID = 1L;
        final List<String> tags = new ArrayList<>();
        Address address = new Address();
        String name;
        transient int initials;

        @Mutable
        int hits;

        Person() {
            this("nobody");
            rename("ada");
        }

        Person(String name) {
            this.name = name;
            tags.add(name);
        }

        void rename(String newName) {
            name = newName;
        }

        @Override
        public Person<?> clone() throws CloneNotSupportedException {
            return (Person<?>) super.clone();
        }

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            initials = tags.size();
        }
    }

    static class Employee extends Person<String> {
        private static final long serialVersionUID = 1L;
        int grade = 1;

        Employee() {
            name = "bob";
            tags.add("staff");
            grade++;
        }
    }

    private static void assertDeeplyFrozen(Person<?> person) {
        assertThatThrownBy(() -> person.rename("eve"))
                .isInstanceOf(FrozenException.class)
                .hasMessageStartingWith("ImmutableTest.Person.name cannot be written: the object is @Immutable");
        assertThatThrownBy(() -> person.address.city = "x").isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> person.tags.add("x")).isInstanceOf(UnsupportedOperationException.class);
        assertThat(++person.hits).isPositive();
    }

    @Test
    void freezesWhenTheOutermostOfAChainOfConstructorsReturns() {
        Person<String> person = new Person<>();

        assertThat(person.name).isEqualTo("ada");
        assertDeeplyFrozen(person);
    }

    @Test
    void aSubclassInheritsItAndItsConstructorStillWrites() {
        Employee employee = new Employee();
        Person<String> anonymous = new Person<>("x") {
            {
                name = "y";
            }
        };

        assertThat(employee.tags).containsExactly("nobody", "staff");
        assertThatThrownBy(() -> employee.grade++).isInstanceOf(FrozenException.class);
        assertThat(anonymous.name).isEqualTo("y");
        assertDeeplyFrozen(employee);
        assertDeeplyFrozen(anonymous);
    }

    @Test
    void clonesAndDeserializedCopiesAreFrozenInDepth() throws Exception {
        Employee employee = new Employee();
        Employee copy = Bypass.reserialize(employee);

        assertThat(copy.initials).isEqualTo(2);
        assertDeeplyFrozen(copy);
        assertDeeplyFrozen(employee.clone());
    }

    @Test
    void anObjectThatAFrameworkFilledIsFrozenInDepth() {
        Person<?> person = Bypass.withoutConstructor(Person.class);
        Bypass.set(person, "address", new Address());
        Bypass.set(person, "tags", new ArrayList<>());

        assertDeeplyFrozen(person);
    }

    @Immutable
    static class Depot extends Address {
        private static final long serialVersionUID = 1L;
    }

    @Test
    void whatItInheritsFromAFreezableIsFrozenInADeserializedCopyToo() {
        Address written = Bypass.reserialize(new Depot());
        Address read = Bypass.reserialize(new Depot());

        assertThatThrownBy(() -> written.city = "x").isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> read.lines.add("x")).isInstanceOf(UnsupportedOperationException.class);
        assertThat(Bypass.reserialize(new Depot()).isFrozen()).isTrue();
    }

    @Immutable
    static class Tree implements Serializable {
        private static final long serialVersionUID = 1L;
        final Set<Tree> children = new HashSet<>();
        final List<String> labels = new ArrayList<>();
        final Tree parent;
        int size;

        Tree(Tree parent, int depth) {
            this.parent = parent;
            if (depth > 0) {
                children.add(new Tree(this, depth - 1));
            }
            size = depth;
        }

        @Override
        public boolean equals(Object other) {
            return other == this;
        }

        @Override
        public int hashCode() {
            return parent == null || parent.children == null ? 0 : 1;
        }
    }

    @Test
    void aChildDoesNotFreezeTheParentThatIsConstructingIt() {
        Tree tree = new Tree(null, 2);

        assertThat(tree.size).isEqualTo(2);
        assertThatThrownBy(tree.children::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void aCycleIsNotFrozenHalfWayThroughDeserialization() {
        Tree copy = Bypass.reserialize(new Tree(null, 2));

        assertThat(copy.children.iterator().next().children).hasSize(1);
    }

    @Test
    void anOverrideThatAPlainSuperclassCallsFromItsConstructorMayWrite() {
        abstract class Template {
            Template() {
                init();
            }

            abstract void init();
        }
        @Immutable
        class Filled extends Template {
            int value;

            @Override
            void init() {
                value = 7;
            }
        }
        Filled filled = new Filled();

        assertThat(filled.value).isEqualTo(7);
        assertThatThrownBy(filled::init).isInstanceOf(FrozenException.class);
        assertThatThrownBy(Bypass.withoutConstructor(Filled.class)::init).isInstanceOf(FrozenException.class);
    }

    @Test
    void newThrowsForWhatCannotBeProtected() {
        @Immutable
        class Stamp {
            final Date at = new Date();
        }

        assertThatThrownBy(Stamp::new)
                .isInstanceOf(MisuseException.class)
                .hasMessageContaining("Stamp.at cannot be frozen");
    }

    @Immutable
    record Ranking(List<String> names) {
        Ranking {
            names = new ArrayList<>(names);
            Collections.sort(names);
        }
    }

    @Test
    void worksOnARecordWithACompactConstructor() {
        Ranking ranking = new Ranking(List.of("b", "a"));

        assertThatThrownBy(ranking.names()::clear).isInstanceOf(UnsupportedOperationException.class);
        assertThat(ranking).hasToString("Ranking[names=[a, b]]").isEqualTo(new Ranking(List.of("a", "b")));
    }

    @Immutable
    enum Plan {
        FREE,
        PAID {
            {
                perks.add("support");
            }
        };

        final List<String> perks = new ArrayList<>();
        int seats = 1;
    }

    @Test
    void worksOnAnEnum() {
        assertThat(Plan.PAID.perks).containsExactly("support");
        assertThatThrownBy(Plan.PAID.perks::clear).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> Plan.FREE.seats++).isInstanceOf(FrozenException.class);
    }

    @Immutable
    abstract static class Chain {
        static final Empty EMPTY = new Last();
    }

    static class Empty extends Chain {
        final List<String> items = new ArrayList<>();
    }

    static class Last extends Empty {
        int size = 1;
    }

    @Test
    void aSuperclassMayHoldAConstantOfASubclassThatIsUsedFirst() {
        new Last();

        assertThat(Chain.EMPTY.items).isUnmodifiable();
        assertThatThrownBy(() -> ((Last) Chain.EMPTY).size++).isInstanceOf(FrozenException.class);
    }
}
