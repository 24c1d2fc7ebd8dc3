package io.holdfast.test.change;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.change.Tracked;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private final Entity entity = new Entity();

    static class Entity implements Tracked, Freezable {
        @WriteOnce
        Integer id;

        @Monotonic
        int version;

        String name;
    }

    @Test
    void aRefusedRejectionSpeaksOfUndoingAndGivesTheRemedy() {
        entity.id = 1;

        assertThatThrownBy(entity::rejectChanges)
                .isExactlyInstanceOf(AlreadyWrittenException.class)
                .hasMessageStartingWith("rejectChanges() cannot undo the change of MessagesTest.Entity.id")
                .hasMessageContainingAll("@Untracked", "acceptChanges()", "is @WriteOnce");
    }

    @Test
    void aRefusedTransferSpeaksOfTheOtherObject() {
        Entity newer = new Entity();
        newer.version = 2;
        entity.version = 1;

        assertThatThrownBy(() -> entity.applyChangesTo(newer))
                .isExactlyInstanceOf(ViolationException.class)
                .hasMessageStartingWith("applyChangesTo cannot repeat the change of MessagesTest.Entity.version")
                .hasMessageContainingAll("@Untracked", "@Monotonic");
    }

    @Test
    void aFrozenObjectIsNotToldToUntrackItsField() {
        entity.name = "a";
        entity.freeze();

        assertThatThrownBy(entity::rejectChanges)
                .isExactlyInstanceOf(FrozenException.class)
                .hasMessageContainingAll("cannot undo", "frozen")
                .hasMessageNotContaining("@Untracked");
    }

    static class Plain implements Tracked {
        int count;
        String name;
    }

    @Test
    void aWriteThroughNullFailsAsTheJvmFailsIt() {
        Plain none = null;

        assertThatThrownBy(() -> none.count = 1)
                .isInstanceOf(NullPointerException.class)
                .hasMessageStartingWith("Cannot assign field \"count\"");
        assertThatThrownBy(() -> none.name = "a")
                .isInstanceOf(NullPointerException.class)
                .hasMessageStartingWith("Cannot assign field \"name\"");
    }
}
