package io.holdfast.test.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.change.Tracked;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.test.support.Threads;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

/** Two threads that apply changes to one object. */
class RacingTransfersTest {
    /** Changes are applied in the order of the fields' types, which is the order given here. */
    static class Row implements Tracked {
        @Monotonic
        int age;

        @WriteOnce
        Integer code;

        Object note;

        @Monotonic
        long version;

        Row(Object note) {
            this.note = note;
        }
    }

    /** Holds up whoever compares it. */
    static class SlowValue {
        final CountDownLatch reached = new CountDownLatch(1);
        final CountDownLatch resume = new CountDownLatch(1);

        @Override
        public boolean equals(Object other) {
            reached.countDown();
            Threads.await(resume);
            return other == this;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    @Test
    void transfersThatReachAWriteOnceAndAMonotonicFieldInOppositeOrdersDoNotDeadlock() {
        SlowValue gate = new SlowValue();
        Row target = new Row(gate);
        Row codeFirst = new Row(null);
        codeFirst.code = 1;
        codeFirst.note = "paid";
        codeFirst.version = 1;
        Row ageFirst = new Row(null);
        ageFirst.age = 1;
        ageFirst.code = 2;

        Future<Row> winner = Threads.start(() -> apply(codeFirst, target));
        Threads.await(gate.reached);
        CompletableFuture<Thread> started = new CompletableFuture<>();
        Future<Row> loser = Threads.start(() -> {
            started.complete(Thread.currentThread());
            return apply(ageFirst, target);
        });
        while (started.join().getState() == Thread.State.RUNNABLE) {
            Thread.yield();
        }
        gate.resume.countDown();

        assertThat(Threads.join(winner).code).isEqualTo(1);
        assertThatThrownBy(() -> Threads.join(loser)).isInstanceOf(AlreadyWrittenException.class);
        assertThat(target.age).isZero();
    }

    private static Row apply(Row source, Row target) {
        source.applyChangesTo(target);
        return target;
    }
}
