package io.holdfast.test.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.change.Changes;
import io.holdfast.change.ObservableBean;
import io.holdfast.test.support.Threads;
import org.junit.jupiter.api.Test;

class BatchTest {
    static class Point implements ObservableBean {
        int x;
        int y;
    }

    private final Point point = new Point();
    private final Events events = Events.of(point);

    @Test
    void eventsWaitForTheOutermostBatchAndAreMerged() {
        Changes.batch(point, () -> {
            point.x = 0;
            point.y = 1;
            Changes.batch(point, () -> point.x = 5);
            point.y = 2;
            assertThat(events.take()).isEmpty();
        });

        assertThat(events.take()).containsExactly("y: 0 -> 2", "x: 0 -> 5");
    }

    @Test
    void aPropertyThatEndsAsItBeganFiresNothing() {
        Changes.batch(point, () -> {
            point.x = 1;
            point.x = 0;
        });

        assertThat(events.take()).isEmpty();
    }

    @Test
    void afterAThrowTheWritesStandAndFire() {
        RuntimeException fromAction = new IllegalStateException();
        RuntimeException fromListener = new IllegalArgumentException();
        point.addPropertyChangeListener("x", event -> {
            throw fromListener;
        });

        assertThatThrownBy(() -> Changes.batch(point, () -> {
                    point.x = 1;
                    throw fromAction;
                }))
                .isSameAs(fromAction);
        point.y = 1;

        assertThat(fromAction.getSuppressed()).containsExactly(fromListener);
        assertThat(events.take()).containsExactly("x: 0 -> 1", "y: 0 -> 1");
    }

    @Test
    void otherBeansAndOtherThreadsAreNotHeldBack() {
        Point other = new Point();
        other.addPropertyChangeListener(events);

        Changes.batch(point, () -> {
            point.x = 1;
            other.x = 2;
            Threads.elsewhere(() -> point.y = 3);
        });

        assertThat(events.take()).containsExactly("x: 0 -> 2", "y: 0 -> 3", "x: 0 -> 1");
    }

    @Test
    void batchesOnTwoBeansNest() {
        Point other = new Point();
        other.addPropertyChangeListener(events);

        Changes.batch(point, () -> {
            Changes.batch(other, () -> {
                point.x = 1;
                other.y = 2;
            });
            point.x = 3;
        });

        assertThat(events.take()).containsExactly("y: 0 -> 2", "x: 0 -> 3");
    }

    @Test
    void aListenerMayStartABatch() {
        point.addPropertyChangeListener(
                "x",
                event -> Changes.batch(point, () -> {
                    point.y++;
                    point.y++;
                }));

        Changes.batch(point, () -> {
            point.x = 1;
            point.y = 1;
        });

        assertThat(events.take()).containsExactly("x: 0 -> 1", "y: 0 -> 1", "y: 1 -> 3");
    }

    @Test
    void aListenerAddedInsideABatchIsHeldBackToo() {
        Point quiet = new Point();

        Changes.batch(quiet, () -> {
            quiet.addPropertyChangeListener(events);
            quiet.x = 1;
            quiet.x = 2;
        });

        assertThat(events.take()).containsExactly("x: 0 -> 2");
    }
}
