package io.holdfast.test.call;

import static io.holdfast.test.call.Probes.drain;
import static io.holdfast.test.call.Probes.last;
import static io.holdfast.test.call.Probes.note;
import static io.holdfast.test.call.Probes.script;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.cache.Lazy;
import io.holdfast.call.Intercept;
import io.holdfast.call.Redirect;
import io.holdfast.forward.Forwardable;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import io.holdfast.inherit.CallSuper;
import io.holdfast.init.Initializer;
import io.holdfast.init.NotInitializedException;
import io.holdfast.init.RequiresInit;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;
import io.holdfast.test.call.Probes.A;
import io.holdfast.test.call.Probes.Scripted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What the advice outside and inside sees when an interceptor or a redirect changes the course of a call. */
@ExtendWith(Probes.class)
class CallOrderTest {
    @Intercept(Scripted.class)
    static class Customer implements Forwardable {
        private final String name;
        private boolean formal;

        Customer(String name) {
            this.name = name;
        }

        @Redirect(when = "formal", to = "address")
        String greet(String word) {
            return word + " " + name;
        }

        private String address(String word) {
            return word + " Dr " + name;
        }
    }

    @Test
    void aForwardedCallIsInterceptedAndRedirectedOnceOnTheSurvivor() {
        Customer old = new Customer("old");
        Customer survivor = new Customer("Ada");
        survivor.formal = true;
        old.forwardTo(survivor);
        script(call -> {
            note("intercepted");
            return call.proceed("dear");
        });

        assertThat(old.greet("hi")).isEqualTo("dear Dr Ada");
        assertThat(last().target()).isSameAs(survivor);
        assertThat(drain()).containsExactly("intercepted");
    }

    @Guarded
    static class Stock {
        private int count;

        @Reads
        @Intercept(Scripted.class)
        int count() {
            return count;
        }

        void add() {
            count++;
        }
    }

    @Test
    void anInterceptorRunsUnderTheLock() {
        Stock stock = new Stock();
        script(call -> {
            stock.add();
            return call.proceed();
        });

        assertThatThrownBy(stock::count).isInstanceOf(ViolationException.class);
    }

    static class Pool {
        @Initializer
        @Intercept(Scripted.class)
        void open(int size) {
            note("opened " + size);
        }

        @RequiresInit
        @Intercept(A.class)
        void take() {}
    }

    @Test
    void initializationIsJudgedOnceAndBeforeTheInterceptors() {
        Pool pool = new Pool();
        assertThatThrownBy(pool::take).isInstanceOf(NotInitializedException.class);
        script(call -> {
            call.proceed(2);
            return call.proceed(3);
        });

        pool.open(1);
        pool.take();

        assertThat(drain()).containsExactly("opened 2", "opened 3", "A:take");
    }

    static class Profile implements SetHook {
        @Intercept(Scripted.class)
        void setName(String name) {
            note("set " + name);
        }

        @Lazy
        @Intercept(A.class)
        String avatar() {
            note("drawn");
            return "face";
        }

        @Override
        public void aroundSet(PropertyWrite write) {
            write.proceed(write.value() + " hooked");
        }
    }

    @Test
    void aHookSeesTheInterceptorsArguments() {
        script(call -> call.proceed("new"));

        new Profile().setName("old");

        assertThat(drain()).containsExactly("set new hooked");
    }

    @Test
    void aCacheHitIsInterceptedToo() {
        Profile profile = new Profile();
        profile.avatar();
        profile.avatar();

        assertThat(drain()).containsExactly("A:avatar", "drawn", "A:avatar");
    }

    static class Screen {
        @CallSuper(auto = true)
        @Intercept({A.class, Scripted.class})
        void resize(int width) {
            note("screen " + width);
        }

        @CallSuper
        @Intercept(Scripted.class)
        void close() {
            note("screen closed");
        }
    }

    static class Dialog extends Screen {
        boolean pinned;

        @Override
        void resize(int width) {
            note("dialog " + width);
        }

        @Override
        @Redirect(when = "pinned", to = "stay")
        void close() {
            super.close();
        }

        void stay() {
            note("stayed");
        }
    }

    @Test
    void anAutomaticSuperCallGetsTheInterceptorsArgumentsAndIsPartOfTheCall() {
        script(call -> InvocationTest.proceedElsewhere(call, 2));

        new Dialog().resize(1);

        assertThat(drain()).containsExactly("A:resize", "dialog 2", "screen 2");
    }

    @Test
    void aSkippedOrRedirectedOverrideNeedsNoSuperCall() {
        Dialog dialog = new Dialog();
        dialog.close();
        dialog.pinned = true;
        dialog.close();
        script(call -> null);
        dialog.close();

        assertThat(drain()).containsExactly("screen closed", "stayed");
    }
}
