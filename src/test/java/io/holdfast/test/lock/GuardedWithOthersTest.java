package io.holdfast.test.lock;

import static io.holdfast.test.lock.Held.assertExclusive;
import static io.holdfast.test.lock.Held.assertShared;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.change.Tracked;
import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Locks;
import io.holdfast.lock.Reads;
import org.junit.jupiter.api.Test;

class GuardedWithOthersTest {
    @Guarded
    static class Hooked implements GetHook {
        private final boolean counts;
        private int hits;

        Hooked(boolean counts) {
            this.counts = counts;
        }

        @Override
        public Object aroundGet(PropertyRead read) {
            if (counts) {
                hits++;
            }
            return (int) read.proceed() + 1;
        }

        @Reads
        int getShared() {
            return 1;
        }

        int getExclusive() {
            return hits;
        }
    }

    @Guarded
    static class Draft implements Tracked {
        private String title = "";

        void retitle(String next) {
            title = next;
        }

        @Reads
        String title() {
            return title;
        }
    }

    @Test
    void aHookRunsUnderTheLockOfItsAccessor() {
        Hooked quiet = new Hooked(false);
        Hooked counting = new Hooked(true);

        assertShared(quiet, quiet::getShared);
        assertThat(quiet.getShared()).isEqualTo(2);
        assertThat(counting.getExclusive()).isEqualTo(2);
        assertThatThrownBy(counting::getShared).hasMessageContaining("Hooked.hits is written while");
    }

    @Test
    void holdfastsOwnMethodsTakeTheLock() {
        Draft draft = new Draft();
        draft.retitle("a");

        assertShared(draft, draft::changes);
        assertExclusive(draft, () -> {
            draft.rejectChanges();
            return null;
        });
        assertThat(draft.title()).isEmpty();
    }

    @Test
    void aReaderMayNotRestore() {
        Draft draft = new Draft();
        draft.retitle("a");

        assertThatThrownBy(() -> Locks.read(draft, () -> {
                    draft.rejectChanges();
                    return null;
                }))
                .isInstanceOf(ViolationException.class);
        assertThat(draft.title()).isEqualTo("a");
    }

    @Test
    void applyingChangesTakesTheOtherObjectsLock() {
        Draft draft = new Draft();
        Draft other = new Draft();
        draft.retitle("a");

        assertExclusive(other, () -> {
            draft.applyChangesTo(other);
            return null;
        });
        assertThat(other.title()).isEqualTo("a");
    }
}
