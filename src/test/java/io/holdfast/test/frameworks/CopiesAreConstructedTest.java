package io.holdfast.test.frameworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.change.Tracked;
import io.holdfast.field.Monotonic;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Immutable;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import io.holdfast.test.support.Bypass;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * A copy is not under construction, even though deserialization runs the constructor of a superclass that is not
 * serializable.
 */
class CopiesAreConstructedTest {
    @Immutable
    abstract static class Value {}

    static class Money extends Value implements Serializable {
        int cents = 5;
        List<String> tags = new ArrayList<>();
    }

    static class Entity implements Tracked {
        @Store
        final Map<String, Object> row = new HashMap<>();

        @Stored
        String name = "none";

        @Monotonic
        long version = 5;
    }

    static class Document extends Entity {
        Document() {
            version = 3;
        }
    }

    static class Order extends Document implements Serializable {
        Order() {
            version = 1;
            name = "order";
        }
    }

    abstract static class Node implements Serializable {
        Node(Node parent) {
            if (parent != null) {
                parent.childAdded();
            }
        }

        abstract void childAdded();
    }

    static class Folder extends Node implements Tracked {
        @Monotonic
        int children;

        Folder(Folder parent) {
            super(parent);
        }

        @Override
        void childAdded() {
            children++;
        }
    }

    @Test
    void aCopyThatIsFirstUsedInAnotherObjectsConstructorKeepsItsRules() {
        Folder deserialized = Bypass.reserialize(new Folder(null));
        Folder thawed = Copies.thawed(new Folder(null));

        new Folder(deserialized);
        new Folder(thawed);

        assertThatThrownBy(() -> deserialized.children = 0).isInstanceOf(ViolationException.class);
        assertThat(thawed.changes()).hasSize(1);
    }

    @Test
    void theCopyOfAnImmutableRefusesWrites() {
        Money copy = Bypass.reserialize(new Money());

        assertThatThrownBy(() -> copy.cents = 99).isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> copy.tags.add("x")).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void theCopyIsGuardedTrackedAndStored() {
        Order copy = Bypass.reserialize(new Order());

        assertThatThrownBy(() -> copy.version = 2).isInstanceOf(ViolationException.class);
        copy.name = "copy";

        assertThat(copy.row).isEqualTo(Map.of("name", "copy"));
        assertThat(copy.changes())
                .singleElement()
                .satisfies(change -> assertThat(change.oldValue()).isEqualTo("none"));
    }

    @Test
    void aRealConstructionLastsToItsEnd() {
        Order order = new Order();

        assertThat(order.version).isEqualTo(1);
        assertThat(order.row).isEmpty();
        assertThat(order.changes()).isEmpty();
    }
}
