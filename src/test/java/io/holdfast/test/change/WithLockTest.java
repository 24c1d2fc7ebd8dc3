package io.holdfast.test.change;

import static io.holdfast.test.change.Events.changesOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.change.Changes;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Locks;
import io.holdfast.lock.Reads;
import io.holdfast.test.support.Threads;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WithLockTest {
    @Guarded
    static class Account implements ObservableBean, Tracked {
        private int checking = 100;
        private int savings;

        void save() {
            checking--;
            savings++;
        }

        @Reads
        int sum() {
            return checking + savings;
        }

        @Reads
        @Derived
        boolean hasSavings() {
            return savings > 0;
        }

        @Reads
        void writeWhileReading() {
            savings++;
        }
    }

    private final Account account = new Account();

    @Test
    void aListenerMayCallBackWhileTheLockIsHeld() {
        List<Integer> sums = new ArrayList<>();
        account.addPropertyChangeListener(event -> sums.add(account.sum()));

        account.save();
        account.rejectChanges();

        assertThat(sums).containsExactly(99, 100, 100, 100, 100, 100);
    }

    @Test
    void aBatchFiresAfterTheLockIsReleased() {
        List<Integer> sums = new ArrayList<>();
        account.addPropertyChangeListener("checking", event -> sums.add(Threads.elsewhere(account::sum)));

        Changes.batch(account, account::save);

        assertThat(sums).containsExactly(100);
    }

    @Test
    void aReaderCanListChangesButNeitherMakeNorDropThem() {
        Account source = new Account();
        source.save();
        source.save();
        account.save();
        Events events = Events.of(account);
        List<Runnable> writers = List.of(
                account::writeWhileReading,
                account::rejectChanges,
                account::acceptChanges,
                () -> source.applyChangesTo(account));

        for (Runnable writer : writers) {
            assertThatThrownBy(() -> Locks.read(account, () -> {
                        writer.run();
                        return null;
                    }))
                    .isInstanceOf(ViolationException.class);
        }

        assertThat(events.take()).isEmpty();
        assertThat(Locks.read(account, () -> changesOf(account)))
                .containsExactly("checking: 100 -> 99", "savings: 0 -> 1");
    }

    @Test
    void noThreadSeesHalfOfARejectOrAnApplyAndOppositeAppliesDoNotDeadlock() {
        Account other = new Account();
        List<Runnable> work = List.of(
                account::save,
                account::rejectChanges,
                () -> account.applyChangesTo(other),
                () -> other.applyChangesTo(account));

        Threads.race(work.size(), i -> {
            for (int round = 0; round < 500; round++) {
                work.get(i).run();
                assertThat(List.of(account.sum(), other.sum())).containsOnly(100);
            }
            return i;
        });
    }
}
