package io.holdfast.test.call;

import static io.holdfast.test.call.Probes.drain;
import static io.holdfast.test.call.Probes.note;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.spy;

import io.holdfast.call.Intercept;
import io.holdfast.call.Redirect;
import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import io.holdfast.test.call.Probes.A;
import io.holdfast.test.call.Probes.Scripted;
import io.holdfast.test.support.Bypass;
import io.holdfast.test.support.Threads;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Probes.class)
class RedirectTest {
    static class Checkout implements Cloneable, Serializable {
        private static final long serialVersionUID = 1L;

        private boolean sale;

        @Redirect(when = "sale", to = "salePrice")
        long price(int count, long each) {
            return count * each;
        }

        private long salePrice(int count, long each) {
            return price(count, each) / 2;
        }

        private long salePrice(int overload) {
            return -1;
        }

        @Override
        public Checkout clone() throws CloneNotSupportedException {
            return (Checkout) super.clone();
        }
    }

    @Test
    void theConditionIsReadAtEachCallAndACallBackReachesTheBody() {
        Checkout checkout = new Checkout();
        assertThat(checkout.price(2, 50)).isEqualTo(100);

        checkout.sale = true;
        assertThat(checkout.price(2, 50)).isEqualTo(50);
        assertThat(checkout.price(2, 50)).isEqualTo(50);

        checkout.sale = false;
        assertThat(checkout.price(2, 50)).isEqualTo(100);
    }

    @Test
    void aDirectCallOfTheOtherMethodIsNoRedirectedCall() {
        Checkout checkout = new Checkout();
        checkout.sale = true;

        assertThat(checkout.salePrice(2, 50)).isEqualTo(25);
    }

    @Tag("mockito")
    @Test
    void objectsMadeWithoutAConstructorAreRedirected() throws Exception {
        Checkout original = new Checkout();
        for (Checkout copy : List.of(
                original.clone(),
                Bypass.reserialize(original),
                Bypass.withoutConstructor(Checkout.class),
                spy(original))) {
            copy.sale = true;

            assertThat(copy.price(2, 50)).isEqualTo(50);
            assertThat(original.price(2, 50)).isEqualTo(100);
        }
    }

    static class Switch {
        Supplier<String> instead = () -> "other";

        @Redirect(when = "isOn", to = "other")
        String get() {
            return "body";
        }

        private boolean isOn() {
            note("asked");
            return true;
        }

        String other() {
            return instead.get();
        }

        @Override
        public boolean equals(Object other) {
            throw new AssertionError();
        }

        @Override
        public int hashCode() {
            throw new AssertionError();
        }
    }

    @Test
    void aConditionMethodIsAskedOncePerCallAndEveryCallBackReachesTheBody() {
        Switch subject = new Switch();
        subject.instead = () -> subject.get() + subject.get();

        assertThat(subject.get()).isEqualTo("bodybody");
        assertThat(drain()).containsExactly("asked", "asked", "asked");
    }

    @Test
    void otherObjectsAndThreadsAreStillRedirectedMeanwhile() {
        Switch subject = new Switch();
        subject.instead = () -> {
            subject.instead = () -> "again";
            return new Switch().get() + " " + Threads.elsewhere(subject::get);
        };

        assertThat(subject.get()).isEqualTo("other again");
    }

    @Test
    void aThrowLeavesNothingBehind() {
        Switch subject = new Switch();
        subject.instead = () -> {
            throw new ArithmeticException();
        };
        assertThatThrownBy(subject::get).isInstanceOf(ArithmeticException.class);

        subject.instead = () -> "other";
        assertThat(subject.get()).isEqualTo("other");
    }

    @Test
    void anOverrideOfTheOtherMethodRuns() {
        Switch subject = new Switch() {
            @Override
            String other() {
                return "overridden";
            }
        };

        assertThat(subject.get()).isEqualTo("overridden");
    }

    @Test
    void anOverrideIsRedirectedWhereItCallsSuper() {
        Switch subject = new Switch() {
            @Override
            String get() {
                return "own " + super.get();
            }
        };

        assertThat(subject.get()).isEqualTo("own other");
    }

    static class Failing {
        static final IOException PROBLEM = new IOException();
        static final boolean ALWAYS = true;

        @Redirect(when = "ALWAYS", to = "fail")
        void inOther() throws IOException {}

        @Redirect(when = "undecided", to = "fail")
        void inCondition() throws IOException {}

        void fail() throws IOException {
            throw PROBLEM;
        }

        boolean undecided() throws IOException {
            throw PROBLEM;
        }
    }

    @Test
    void checkedExceptionsPassUnchanged() {
        assertThatThrownBy(new Failing()::inOther).isSameAs(Failing.PROBLEM);
        assertThatThrownBy(new Failing()::inCondition).isSameAs(Failing.PROBLEM);
    }

    static class Format {
        private static volatile boolean terse;

        @Redirect(when = "terse", to = "first")
        static CharSequence join(String... parts) {
            return String.join(" ", parts);
        }

        private static String first(String... parts) {
            return join(parts[0]) + "...";
        }
    }

    @Test
    void aStaticVarargsMethodGoesToOneWithANarrowerResult() {
        assertThat(Format.join("a", "b")).isEqualTo("a b");

        Format.terse = true;
        assertThat(Format.join("a", "b")).isEqualTo("a...");
    }

    static class Pair {
        boolean swapped = true;

        @Redirect(when = "swapped", to = "second")
        String first() {
            return "first";
        }

        @Redirect(when = "swapped", to = "first")
        String second() {
            return "second";
        }
    }

    @Test
    void redirectsChainAndACycleEndsWhereItBegan() {
        assertThat(new Pair().first()).isEqualTo("first");
        assertThat(new Pair().second()).isEqualTo("second");
    }

    static class Lookup extends ArrayList<String> implements Function<Integer, String> {
        private static final long serialVersionUID = 1L;

        @Override
        @Redirect(when = "isEmpty", to = "nothing")
        public String apply(Integer index) {
            return get(index);
        }

        private String nothing(Integer index) {
            note("nothing");
            return "-";
        }
    }

    @Test
    void anInheritedConditionAndACallThroughABridgeWork() {
        assertThat(List.of(0).stream().map(new Lookup()).toList()).containsExactly("-");
        assertThat(drain()).containsExactly("nothing");
    }

    record Parcel<T>(T content, boolean sealed) {
        @Override
        public boolean sealed() {
            return !sealed;
        }

        @Redirect(when = "sealed", to = "hidden")
        T open() {
            return content;
        }

        private T hidden() {
            return null;
        }
    }

    @Test
    void aMethodIsPreferredToAFieldOfTheSameName() {
        assertThat(new Parcel<>("gift", false).open()).isNull();
        assertThat(new Parcel<>("gift", true).open()).isEqualTo("gift");
    }

    interface Voice {
        boolean quiet();

        @Redirect(when = "quiet", to = "whisper")
        default String say(String text) {
            return text;
        }

        private String whisper(String text) {
            return "(" + say(text) + ")";
        }
    }

    enum Room implements Voice {
        LIBRARY,
        HALL;

        @Override
        public boolean quiet() {
            return this == LIBRARY;
        }

        @Redirect(when = "quiet", to = "name")
        String sign() {
            return "welcome";
        }
    }

    @Test
    void interfacesLambdasAndEnumsWork() {
        Voice lambda = () -> true;

        assertThat(lambda.say("a") + Room.LIBRARY.say("b") + Room.HALL.say("c")).isEqualTo("(a)(b)c");
        assertThat(Room.LIBRARY.sign() + " " + Room.HALL.sign()).isEqualTo("LIBRARY welcome");
    }

    @Test
    void aPrivateMethodOfAnAnonymousClassWorks() {
        Runnable task = new Runnable() {
            private final boolean dry = true;

            @Override
            public void run() {
                write();
            }

            @Redirect(when = "dry", to = "pretend")
            private void write() {
                note("written");
            }

            private void pretend() {
                note("pretended");
            }
        };

        task.run();

        assertThat(drain()).containsExactly("pretended");
    }

    static class Layered implements GetHook {
        boolean on;

        @Intercept(Scripted.class)
        @Redirect(when = "on", to = "loud")
        String say(String text) {
            return text;
        }

        String loud(String text) {
            return text + "!";
        }

        @Intercept(A.class)
        @Redirect(when = "on", to = "fallback")
        String getName() {
            return "name";
        }

        private String fallback() {
            return getName() + "?";
        }

        @Override
        public Object aroundGet(PropertyRead read) {
            note("hook");
            return read.proceed();
        }
    }

    @Test
    void theOtherMethodGetsTheArgumentsThatAnInterceptorChose() {
        Probes.script(call -> call.proceed("new"));
        Layered layered = new Layered();
        assertThat(layered.say("old")).isEqualTo("new");

        layered.on = true;
        assertThat(layered.say("old")).isEqualTo("new!");
    }

    @Test
    void interceptorsRunOutsideAndHooksInside() {
        Layered layered = new Layered();
        assertThat(layered.getName()).isEqualTo("name");
        assertThat(drain()).containsExactly("A:getName", "hook");

        layered.on = true;
        assertThat(layered.getName()).isEqualTo("name?");
        assertThat(drain()).containsExactly("A:getName", "A:getName", "hook");
    }

    static class Settings {
        @Store
        static final Map<String, Object> SHARED = new HashMap<>();

        @Stored
        static boolean closed;

        @Redirect(when = "closed", to = "sorry")
        String greet() {
            return "welcome";
        }

        String sorry() {
            return "sorry";
        }
    }

    static class Session {
        @Store
        final Map<String, Object> attributes = new HashMap<>();

        @Stored
        boolean beta;

        @Redirect(when = "beta", to = "newPage")
        String page() {
            return "old";
        }

        String newPage() {
            return "new";
        }
    }

    @Test
    void aStoredConditionIsReadFromItsStore() {
        Session session = new Session();
        assertThat(session.page() + " " + new Settings().greet()).isEqualTo("old welcome");

        session.attributes.put("beta", true);
        Settings.SHARED.put("closed", true);
        assertThat(session.page() + " " + new Settings().greet()).isEqualTo("new sorry");
    }

    static class Misspelled {
        static boolean on;

        @Redirect(when = "no", to = "other")
        static void run() {}

        static void other() {}
    }

    @Test
    void aMisuseIsRefusedAtEachUse() {
        assertThatThrownBy(Misspelled::run).hasMessageEndingWith("[redirect-condition]");
        assertThatThrownBy(Misspelled::run).hasMessageEndingWith("[redirect-condition]");
    }
}
