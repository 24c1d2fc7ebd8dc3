package io.holdfast.test.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.spy;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.field.Monotonic;
import io.holdfast.test.support.Bypass;
import io.holdfast.test.support.Threads;
import java.io.Serializable;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class MonotonicTest {
    static class Meter implements Serializable, Cloneable {
        private static final long serialVersionUID = 1L;

        @Monotonic
        byte tiny;

        @Monotonic
        short small;

        @Monotonic
        char letter = 'b';

        @Monotonic
        int reading;

        @Monotonic
        volatile long total;

        @Monotonic
        float level;

        @Monotonic
        double peak = Double.NaN;

        @Monotonic(step = 1)
        int count;

        @Monotonic(step = 10)
        long ticket;

        @Monotonic(step = 1)
        float laps = 0.1f;

        @Override
        public Meter clone() throws CloneNotSupportedException {
            return (Meter) super.clone();
        }

        @Override
        public boolean equals(Object other) {
            throw new AssertionError();
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    static class Countdown<T> {
        @Monotonic
        private int left = 10;

        Countdown() {
            this(9);
            set(8);
        }

        Countdown(int left) {
            this.left = left;
        }

        final void set(int left) {
            this.left = left;
        }
    }

    static final class Version<T> {
        @Monotonic
        private int number = 3;

        private Version() {}

        int number() {
            return number;
        }
    }

    static class Sequence {
        @Monotonic
        static int last = 100;

        @Monotonic
        static double clock = 2;

        static {
            last = 50;
        }
    }

    enum Lane {
        FAST,
        SLOW;

        @Monotonic
        int served = 5;

        Lane() {
            served = 1;
        }
    }

    record Invoice(int number) {
        @Monotonic(step = 1)
        static int issued;
    }

    private final Meter meter = new Meter();

    static void assertRefused(ThrowingCallable write) {
        assertThatThrownBy(write).isExactlyInstanceOf(ViolationException.class).hasMessageContaining("@Monotonic");
    }

    @Test
    void aWriteMayRaiseOrKeepTheValue() {
        meter.reading = 7;
        meter.reading = 7;
        meter.reading += 2;

        assertThat(meter.reading).isEqualTo(9);
    }

    @Test
    void aLowerWriteChangesNothingAndItsMessageShowsNoValue() {
        meter.reading = 4711;

        assertThatThrownBy(() -> meter.reading = 1234)
                .isInstanceOf(ViolationException.class)
                .hasMessage("MonotonicTest.Meter.reading is @Monotonic, and this write would lower it or make it NaN."
                        + " Write at least its current value, and check for an overflow or a racing writer.");
        assertThat(meter.reading).isEqualTo(4711);
        assertThat(Threads.elsewhere(() -> ++meter.reading)).isEqualTo(4712);
    }

    @Test
    void noWholeTypeWrapsAround() {
        meter.tiny = Byte.MAX_VALUE;
        meter.small = Short.MAX_VALUE;
        meter.letter = Character.MAX_VALUE;
        meter.reading = Integer.MAX_VALUE;
        meter.total = Long.MAX_VALUE;

        assertRefused(() -> meter.tiny++);
        assertRefused(() -> meter.small++);
        assertRefused(() -> meter.letter++);
        assertRefused(() -> meter.reading++);
        assertRefused(() -> meter.total++);
        assertRefused(() -> meter.total--);
        assertThat(meter.tiny + meter.small + meter.letter).isEqualTo(127 + 32_767 + 65_535);
    }

    @Test
    void aFractionCountsAndNaNIsRefused() {
        meter.level = 0.3f;

        assertRefused(() -> meter.level = 0.2f);
        assertRefused(() -> meter.level = Float.NaN);
        assertThat(meter.level).isEqualTo(0.3f);
    }

    @Test
    void anyNumberMayFollowANaNFromConstruction() {
        assertRefused(() -> meter.peak = Double.NaN);
        meter.peak = -3;

        assertRefused(() -> meter.peak = Math.nextDown(-3.0));
        assertThat(meter.peak).isEqualTo(-3);
    }

    @Test
    void aStepMustBeAddedExactly() {
        meter.count++;
        meter.ticket += 10;
        meter.laps++;

        assertThatThrownBy(() -> meter.count = 7).hasMessageContaining("count is @Monotonic(step = 1), and this write");
        assertRefused(() -> meter.count = 1);
        assertRefused(() -> meter.ticket++);
        assertRefused(() -> meter.laps += 2);
        assertThat(meter.count).isOne();
        assertThat(meter.laps).isEqualTo(1.1f);
    }

    @Test
    void aStepThatOverflowsOrIsLostInRoundingIsRefused() {
        Bypass.set(meter, "ticket", Long.MAX_VALUE - 3);
        Bypass.set(meter, "laps", 1e9f);

        assertRefused(() -> meter.ticket += 10);
        assertRefused(() -> meter.laps++);
    }

    @Test
    void constructionIsFreeUntilTheOutermostConstructorReturns() {
        class Late extends Countdown<String> {
            Late() {
                set(2);
            }
        }
        Countdown<String> late = new Late();

        assertThat(new Countdown<>().left).isEqualTo(8);
        assertThat(late.left).isEqualTo(2);
        assertRefused(() -> late.set(1));
    }

    @Test
    void aConstructorMayNotLowerAnotherObject() {
        class Thief extends Countdown<String> {
            Thief(Countdown<String> victim) {
                victim.left = 0;
            }
        }

        assertRefused(() -> new Thief(new Countdown<>()));
    }

    @Test
    void aGenericClassWithAPrivateConstructorIsGuarded() {
        Version<String> version = new Version<>();
        version.number = 4;

        assertRefused(() -> version.number = 3);
        assertThat(version.number()).isEqualTo(4);
    }

    @Test
    void aStaticFieldIsGuardedOnceItsClassIsInitializedEvenByThatVeryWrite() {
        assertRefused(() -> Sequence.last = 49);
        Sequence.last = 60;
        Sequence.clock = 2.5;

        assertRefused(() -> Sequence.clock = 2.4);
        assertThat(Sequence.last).isEqualTo(60);
    }

    @Test
    void enumsRecordsAndAnonymousClassesAreGuarded() {
        var anonymous = new Object() {
            @Monotonic
            int hits = -1;
        };
        Lane.FAST.served = 3;
        Lane.SLOW.served = 2;
        Invoice.issued++;

        assertRefused(() -> Lane.FAST.served = 2);
        assertRefused(() -> Invoice.issued = 5);
        assertRefused(() -> anonymous.hits = -2);
    }

    @Tag("mockito")
    @Test
    void objectsWhoseConstructorNeverRanAreGuardedApart() throws CloneNotSupportedException {
        meter.reading = 5;

        for (Meter copy :
                List.of(meter.clone(), Bypass.reserialize(meter), spy(meter), Bypass.withoutConstructor(Meter.class))) {
            assertRefused(() -> copy.reading--);
            copy.reading = 9;
        }
        meter.reading = 6;
        assertThat(meter.reading).isEqualTo(6);
    }

    @Test
    void aFinalFieldThatAjcCannotSeeIsRefusedAtConstruction() {
        class Fixed {
            @Monotonic
            final int version = 1;
        }

        assertThatThrownBy(Fixed::new).isInstanceOf(MisuseException.class).hasMessageEndingWith("[monotonic-final]");
    }

    @Test
    void aWriteThroughNullIsStillANullPointerException() {
        Meter none = null;

        assertThatThrownBy(() -> none.reading = 1).isInstanceOf(NullPointerException.class);
    }

    @Test
    void racingIncrementsAreEitherCountedOrRefused() {
        List<Integer> accepted = Threads.race(4, index -> {
            int made = 0;
            for (int i = 0; i < 5_000; i++) {
                made += tries(() -> meter.count++) ? 1 : 0;
            }
            return made;
        });

        assertThat(meter.count)
                .isEqualTo(accepted.stream().mapToInt(Integer::intValue).sum());
    }

    @Test
    void noRacingWriterSeesTheValueBelowItsOwnWrite() {
        List<Boolean> sound = Threads.race(4, index -> {
            for (int i = 0; i < 5_000; i++) {
                long value = meter.total + 1 + index;
                if (tries(() -> meter.total = value) && meter.total < value) {
                    return false;
                }
            }
            return true;
        });

        assertThat(sound).containsOnly(true);
    }

    @Property(tries = 100, seed = "11")
    void theFieldHoldsTheHighestValueOffered(@ForAll List<Long> values) {
        Meter fresh = new Meter();
        long highest = 0;
        for (long value : values) {
            assertThat(tries(() -> fresh.total = value)).isEqualTo(value >= highest);
            highest = Math.max(highest, value);
        }

        assertThat(fresh.total).isEqualTo(highest);
    }

    private static boolean tries(Runnable write) {
        try {
            write.run();
            return true;
        } catch (ViolationException refused) {
            return false;
        }
    }
}
