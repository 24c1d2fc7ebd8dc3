package io.holdfast.test.change;

import static io.holdfast.test.change.Events.changesOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.change.Changes;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.forward.Forwardable;
import org.junit.jupiter.api.Test;

class WithForwardingTest {
    static class Customer implements ObservableBean, Tracked, Forwardable {
        String name;

        Customer(String name) {
            this.name = name;
        }

        void rename(String name) {
            this.name = name;
        }
    }

    private final Customer duplicate = new Customer("old");
    private final Customer survivor = new Customer("a");

    @Test
    void writesThroughTheOldReferenceAreReportedOnceByTheSurvivor() {
        Events early = Events.of(duplicate);
        duplicate.forwardTo(survivor);
        Events late = Events.of(duplicate);

        duplicate.name = "b";
        Changes.batch(duplicate, () -> {
            duplicate.rename("c");
            survivor.rename("d");
        });

        assertThat(late.take()).containsExactly("name: a -> b", "name: b -> d");
        assertThat(early.take()).isEmpty();
        assertThat(changesOf(duplicate)).isEqualTo(changesOf(survivor)).containsExactly("name: a -> d");
    }

    @Test
    void rejectingAndApplyingActOnTheSurvivor() {
        Customer source = new Customer("x");
        source.name = "y";
        duplicate.name = "forgotten";
        duplicate.forwardTo(survivor);

        source.applyChangesTo(duplicate);
        assertThat(survivor.name).isEqualTo("y");

        duplicate.rejectChanges();
        assertThat(survivor.name).isEqualTo("a");
    }

    @Test
    void anInvalidatedObjectRefusesEverything() {
        survivor.name = "b";
        duplicate.invalidate();

        assertThatThrownBy(duplicate::changes).isInstanceOf(ViolationException.class);
        assertThatThrownBy(duplicate::rejectChanges).isInstanceOf(ViolationException.class);
        assertThatThrownBy(() -> survivor.applyChangesTo(duplicate)).isInstanceOf(ViolationException.class);
        assertThatThrownBy(() -> Events.of(duplicate)).isInstanceOf(ViolationException.class);
    }
}
