package io.holdfast.test.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.call.SuppliedInterceptor;
import io.holdfast.test.support.Reachability;
import io.holdfast.test.support.Threads;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SuppliedInterceptorTest {
    private final List<AutoCloseable> open = new ArrayList<>();

    interface Suffix extends SuppliedInterceptor {}

    /** As a bean with injected fields, it could be constructed, and would then be useless. */
    static class Injected implements SuppliedInterceptor {
        String text = "nothing";

        @Override
        public Object intercept(Invocation call) {
            return text;
        }
    }

    static class Forgiving implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            try {
                return call.proceed();
            } catch (RuntimeException e) {
                return "forgiven";
            }
        }
    }

    static class Identity implements Interceptor {
        @Override
        public Object intercept(Invocation call) {
            return this;
        }
    }

    static class Slow implements Interceptor {
        static final CountDownLatch BEGUN = new CountDownLatch(1);
        static final CountDownLatch SUPPLIED = new CountDownLatch(1);

        Slow() {
            BEGUN.countDown();
            Threads.await(SUPPLIED);
        }

        Slow(String unused) {}

        @Override
        public Object intercept(Invocation call) {
            return this;
        }
    }

    static class Desk {
        int sold;

        @Intercept(Suffix.class)
        String sell() {
            sold++;
            return "sold";
        }

        @Intercept(Suffix.class)
        static String open() {
            return "open";
        }

        @Intercept({Forgiving.class, Suffix.class})
        String refund() {
            return "refunded";
        }

        @Intercept(Injected.class)
        String ask() {
            return "";
        }

        @Intercept(Identity.class)
        Object who() {
            return "";
        }

        @Intercept(Slow.class)
        Object slowly() {
            return "";
        }
    }

    @AfterEach
    void takeBack() throws Exception {
        for (AutoCloseable supply : open) {
            supply.close();
        }
    }

    @Test
    void aCallBeforeTheSupplyIsRefusedAndALaterOneWorks() {
        Desk desk = new Desk();

        assertThatThrownBy(desk::sell)
                .isInstanceOf(MisuseException.class)
                .hasMessage("SuppliedInterceptorTest.Desk.sell() has the interceptor SuppliedInterceptorTest.Suffix, a"
                        + " SuppliedInterceptor of which no instance is supplied now. Call"
                        + " Interceptor.supply(SuppliedInterceptorTest.Suffix.class, instance) first, and close its"
                        + " result only after the last call. [intercept-not-supplied]");
        assertThat(desk.sold).isZero();

        supplySuffix("!");

        assertThat(Threads.elsewhere(desk::sell)).isEqualTo("sold!");
        assertThat(Desk.open()).isEqualTo("open!");
    }

    @Test
    void holdfastNeverConstructsOneEvenIfItCould() {
        assertThatThrownBy(new Desk()::ask).hasMessageEndingWith("[intercept-not-supplied]");
    }

    @Test
    void anOuterInterceptorCannotHideTheRefusal() {
        assertThatThrownBy(new Desk()::refund).hasMessageEndingWith("[intercept-not-supplied]");

        supplySuffix("!");

        assertThat(new Desk().refund()).isEqualTo("refunded!");
    }

    @Test
    void theNewestOpenSupplyServesInWhateverOrderTheyAreClosed() throws Exception {
        AutoCloseable first = supplySuffix("1");
        AutoCloseable second = supplySuffix("2");
        AutoCloseable third = supplySuffix("3");
        assertThat(Desk.open()).isEqualTo("open3");

        second.close();
        assertThat(Desk.open()).isEqualTo("open3");
        third.close();
        assertThat(Desk.open()).isEqualTo("open1");
        first.close();
        assertThatThrownBy(Desk::open).hasMessageEndingWith("[intercept-not-supplied]");
    }

    @Test
    void closingTwiceLeavesAnotherSupplyOfTheSameInstanceOpen() throws Exception {
        Suffix shared = call -> "shared";
        supply(Suffix.class, shared);
        AutoCloseable again = supply(Suffix.class, shared);

        again.close();
        again.close();

        assertThat(Desk.open()).isEqualTo("shared");
    }

    @Test
    void anOrdinaryInterceptorCanBeReplacedAfterItsFirstCallAndComesBack() throws Exception {
        Object own = new Desk().who();
        Identity replacement = new Identity() {};

        AutoCloseable supply = supply(Identity.class, replacement);
        assertThat(new Desk().who()).isSameAs(replacement);
        supply.close();

        assertThat(new Desk().who()).isSameAs(own);
    }

    @Test
    void aSupplyWinsOverAnInstanceThatHoldfastIsStillConstructing() {
        Future<Object> first = Threads.start(new Desk()::slowly);
        Threads.await(Slow.BEGUN);
        Slow supplied = new Slow("");

        supply(Slow.class, supplied);
        Slow.SUPPLIED.countDown();

        assertThat(Threads.join(first)).isSameAs(supplied);
        assertThat(new Desk().slowly()).isSameAs(supplied);
    }

    @Test
    void aCallFinishesWithTheInstanceThatItHasReached() {
        supply(Suffix.class, call -> {
            takeBack();
            return call.proceed() + "!";
        });

        assertThat(Desk.open()).isEqualTo("open!");
    }

    @Test
    void racingSuppliesNeverLeaveAGapAndAreAllTakenBack() {
        supplySuffix("base");

        Threads.race(4, thread -> {
            for (int i = 0; i < 2_000; i++) {
                AutoCloseable supply = Interceptor.supply(Suffix.class, call -> "racing");
                assertThat(Desk.open()).isEqualTo("racing");
                assertThatCode(supply::close).doesNotThrowAnyException();
            }
            return thread;
        });

        assertThat(Desk.open()).isEqualTo("openbase");
    }

    @Test
    void anInstanceThatHasServedIsLetGoWhenItsSupplyIsClosed() throws Exception {
        WeakReference<Injected> served = serveOnce();
        Reachability.assertKept(served);

        open.remove(0).close();

        Reachability.assertCollected(served);
    }

    @Test
    void aMessageNamesTheInterceptorAndNotTheClassOfItsInstance() {
        supply(Suffix.class, call -> 1);

        assertThatThrownBy(Desk::open).hasMessageContaining("but SuppliedInterceptorTest.Suffix gave it");
    }

    @Test
    @SuppressWarnings("NullAway") // The test is of a caller that ignores the contract.
    void nullIsRefusedAndChangesNothing() {
        supplySuffix("!");

        assertThatNullPointerException()
                .isThrownBy(() -> Interceptor.supply(Suffix.class, null))
                .withMessage("instance");
        assertThat(Desk.open()).isEqualTo("open!");
    }

    private WeakReference<Injected> serveOnce() {
        Injected injected = new Injected();
        injected.text = "injected";
        supply(Injected.class, injected);
        assertThat(new Desk().ask()).isEqualTo("injected");
        return new WeakReference<>(injected);
    }

    private AutoCloseable supplySuffix(String text) {
        return supply(Suffix.class, call -> call.proceed() + text);
    }

    private <T extends Interceptor> AutoCloseable supply(Class<T> type, T instance) {
        AutoCloseable supply = Interceptor.supply(type, instance);
        open.add(supply);
        return supply;
    }
}
