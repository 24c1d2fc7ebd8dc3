package io.holdfast.test.inherit;

import static io.holdfast.test.inherit.CallSuperTest.assertAccused;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.cache.Lazy;
import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.call.Redirect;
import io.holdfast.forward.Forwardable;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import io.holdfast.inherit.CallSuper;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CallSuperMeetsOthersTest {
    static class Quote {
        int computed;

        @CallSuper
        @Lazy
        int price() {
            return ++computed;
        }
    }

    static class Form {
        final List<String> log = new ArrayList<>();

        @CallSuper(auto = true)
        void setName(String name) {
            log.add("form " + name);
        }

        @CallSuper
        void submit() {
            log.add("submitted");
        }
    }

    static class Stripping implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            return call.proceed("stripped");
        }
    }

    @Test
    void aSuperMethodThatItsCacheAnswersWasCalled() {
        Quote quote = new Quote() {
            @Override
            int price() {
                return super.price() + 10;
            }
        };

        assertThat(quote.price() + quote.price()).isEqualTo(22);
    }

    @Test
    void aCacheHitIsNoViolationAndAViolationIsNotCached() {
        class Cached extends Quote {
            boolean obey;

            @Lazy
            @Override
            int price() {
                return obey ? super.price() : -1;
            }
        }
        Cached quote = new Cached();

        assertAccused("Cached.price()", quote::price);
        quote.obey = true;
        assertThat(quote.price() + quote.price()).isEqualTo(2);
    }

    @Test
    void aRedirectedCallIsNoViolationAndCountsForTheOverrideBelow() {
        class Draft extends Form {
            boolean offline = true;

            @Redirect(when = "offline", to = "queue")
            @Override
            void submit() {}

            private void queue() {
                log.add("queued");
            }
        }
        Draft draft = new Draft() {
            @Override
            void submit() {
                super.submit();
            }
        };
        draft.submit();

        assertThat(draft.log).containsExactly("queued");
        draft.offline = false;
        assertAccused("Draft.submit()", draft::submit);
    }

    @Test
    void anAutomaticCallGetsTheArgumentsThatAnInterceptorGaveTheBody() {
        class Intercepted extends Form {
            @Intercept(Stripping.class)
            @Override
            void setName(String name) {
                log.add("override " + name);
            }
        }
        Form form = new Intercepted();
        form.setName("raw");

        assertThat(form.log).containsExactly("override stripped", "form stripped");
    }

    @Test
    void anAutomaticCallGetsTheValueThatAHookGaveTheBody() {
        class Hooked extends Form implements SetHook {
            @Override
            public void aroundSet(PropertyWrite write) {
                write.proceed("coerced");
            }

            @Override
            void setName(String name) {}
        }
        Form form = new Hooked();
        form.setName("raw");

        assertThat(form.log).containsExactly("form coerced");
    }

    static class Account implements Forwardable {
        int closed;

        @CallSuper(auto = true)
        void close() {
            closed++;
        }
    }

    @Test
    void aForwardedCallIsJudgedOnTheSurvivor() {
        class Savings extends Account {
            @Override
            void close() {}
        }
        Savings merged = new Savings();
        Savings survivor = new Savings();
        merged.forwardTo(survivor);
        merged.close();

        assertThat(survivor.closed).isOne();
    }
}
