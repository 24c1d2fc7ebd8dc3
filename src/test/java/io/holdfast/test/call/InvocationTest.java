package io.holdfast.test.call;

import static io.holdfast.test.call.Probes.drain;
import static io.holdfast.test.call.Probes.last;
import static io.holdfast.test.call.Probes.note;
import static io.holdfast.test.call.Probes.script;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.test.call.Probes.A;
import io.holdfast.test.call.Probes.B;
import io.holdfast.test.call.Probes.Scripted;
import io.holdfast.test.support.Threads;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Probes.class)
class InvocationTest {
    @Intercept(Scripted.class)
    static class Till {
        int add(int first, long second) {
            note("body");
            return (int) (first + second);
        }

        String echo(String text) {
            return text;
        }

        void ring() {
            note("ring");
        }

        void fail(IOException problem) throws IOException {
            throw problem;
        }

        int count(String... items) {
            return items.length;
        }

        static String every(boolean z, byte b, char c, short s, int i, long j, float f, double d, int[] a) {
            return "" + z + b + c + s + i + j + f + d + a.length;
        }
    }

    private final Till till = new Till();

    static Object proceedElsewhere(Invocation call, Object... arguments) {
        return Threads.elsewhere(() -> proceedUnchecked(call, arguments));
    }

    private static Object proceedUnchecked(Invocation call, Object... arguments) {
        try {
            return arguments.length == 0 ? call.proceed() : call.proceed(arguments);
        } catch (Throwable thrown) {
            throw new AssertionError(thrown);
        }
    }

    @Test
    void itDescribesTheCall() throws Exception {
        till.add(1, 2);

        assertThat(last().target()).isSameAs(till);
        assertThat(last().method()).isEqualTo(Till.class.getDeclaredMethod("add", int.class, long.class));
        assertThat(last().arguments()).containsExactly(1, 2L);
        assertThat(last().metadata()).isEmpty();
        assertThat(last()).hasToString("InvocationTest.Till.add(int, long)");
    }

    @Test
    void aStaticCallHasNoTargetAndTakesEveryPrimitive() {
        script(call -> call.proceed(false, (byte) 9, 'z', (short) 8, 7, 6L, 5f, 4d, new int[3]));

        assertThat(Till.every(true, (byte) 1, 'a', (short) 2, 3, 4, 5, 6, null)).isEqualTo("false9z8765.04.03");
        assertThat(last().target()).isNull();
        assertThat(last().arguments()).containsExactly(true, (byte) 1, 'a', (short) 2, 3, 4L, 5f, 6d, null);
    }

    @Test
    void anInterceptorMayChangeTheResultOrSkipTheBody() {
        script(call -> (int) call.proceed() * 10);
        assertThat(till.add(1, 2)).isEqualTo(30);
        drain();

        script(call -> 7);
        assertThat(till.add(1, 2)).isEqualTo(7);
        assertThat(drain()).isEmpty();
    }

    @Test
    void aVoidMethodGivesNullAndIgnoresTheResult() {
        script(call -> {
            note(String.valueOf(call.proceed()));
            return "ignored";
        });

        till.ring();

        assertThat(drain()).containsExactly("ring", "null");
    }

    @Test
    void otherArgumentsHoldForThatProceedOnly() {
        script(call -> call.proceed("b") + "" + call.proceed() + call.proceed((Object) null) + call.arguments()[0]);

        assertThat(till.echo("a")).isEqualTo("banulla");
    }

    @Test
    void theArgumentArrayIsACopy() {
        script(call -> {
            Object[] arguments = call.arguments();
            arguments[0] = "changed";
            return call.proceed() + " " + call.proceed(arguments);
        });

        assertThat(till.echo("given")).isEqualTo("given changed");
    }

    @Test
    void varargsAreOneArgument() {
        script(call -> call.proceed((Object) Arrays.copyOf((String[]) call.arguments()[0], 5)));

        assertThat(till.count("a", "b")).isEqualTo(5);
    }

    @Test
    void itMayProceedOnAnotherThreadOrAfterTheCall() throws Throwable {
        script(call -> proceedElsewhere(call, "there"));
        assertThat(till.echo("here")).isEqualTo("there");

        assertThat(last().proceed()).isEqualTo("here");
    }

    @Test
    void threadsThatProceedAtOnceKeepTheirOwnArguments() {
        till.echo("a");
        Invocation call = last();

        assertThat(Threads.race(8, i -> proceedUnchecked(call, "t" + i)))
                .containsExactly("t0", "t1", "t2", "t3", "t4", "t5", "t6", "t7");
    }

    @Test
    void exceptionsPassUnchangedBothWays() {
        IOException problem = new IOException();
        assertThatThrownBy(() -> till.fail(problem)).isSameAs(problem);

        script(call -> call.proceed(problem));
        assertThatThrownBy(() -> till.fail(null)).isSameAs(problem);

        script(call -> {
            throw problem;
        });
        assertThatThrownBy(till::ring).isSameAs(problem);
    }

    @Test
    void wrongArgumentsNameTheMethodAndNoValue() {
        script(call -> call.proceed("secret", 2));

        assertThatThrownBy(() -> till.add(1, 2))
                .isInstanceOf(MisuseException.class)
                .hasMessage("InvocationTest.Till.add(int, long) cannot take (String, Integer), which Probes.Scripted"
                        + " passed to proceed. Pass one value for each parameter, of that parameter's type."
                        + " [intercept-wrong-arguments]");
        assertThat(drain()).isEmpty();
    }

    @Test
    void everyWayOfNotFittingIsRefused() {
        Object[][] wrong = {{}, {1}, {1, 2L, 3}, {null, 2L}, {1, 2}, null};
        for (Object[] arguments : wrong) {
            script(call -> call.proceed(arguments));

            assertThatThrownBy(() -> till.add(1, 2)).hasMessageEndingWith("[intercept-wrong-arguments]");
        }
        assertThat(drain()).isEmpty();
    }

    @Test
    void aWrongResultNamesTheMethodAndNoValue() {
        script(call -> "secret");
        assertThatThrownBy(() -> till.add(1, 2))
                .isInstanceOf(MisuseException.class)
                .hasMessage("InvocationTest.Till.add(int, long) returns int, but Probes.Scripted gave it"
                        + " java.lang.String. Return what proceed gave, or another value of that type."
                        + " [intercept-wrong-result]");

        script(call -> null);
        assertThatThrownBy(() -> till.add(1, 2)).hasMessageContaining("gave it null");
        assertThat(till.echo("a")).isNull();
    }

    static final class Shout implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            return call.proceed(call.arguments()[0] + "!");
        }
    }

    static class Chain {
        @Intercept({B.class, Scripted.class, A.class, Shout.class})
        String echo(String text) {
            note(text);
            return text;
        }
    }

    @Test
    void interceptorsNestInOrderAndEachProceedRunsAllTheRest() {
        script(call -> call.proceed("x") + " " + call.proceed());

        assertThat(new Chain().echo("a")).isEqualTo("x! a!");
        assertThat(drain()).containsExactly("B:echo", "A:echo", "x!", "A:echo", "a!");
    }

    static final class Identifying implements Interceptor {
        @Override
        public Object intercept(Invocation call) {
            return this;
        }
    }

    @Intercept(Identifying.class)
    static class First {
        Object who() {
            return null;
        }
    }

    @Intercept(Identifying.class)
    static class Second {
        static Object who() {
            return null;
        }
    }

    @Test
    void oneInstanceServesEveryMethodObjectAndThread() {
        List<Object> seen = Threads.race(8, i -> i % 2 == 0 ? new First().who() : Second.who());

        assertThat(seen.stream().distinct()).singleElement().isInstanceOf(Identifying.class);
    }

    static final class Fragile implements Interceptor {
        static final IOException PROBLEM = new IOException();
        static final AtomicBoolean BROKEN = new AtomicBoolean(true);

        Fragile() throws IOException {
            if (BROKEN.getAndSet(false)) {
                throw PROBLEM;
            }
        }

        @Override
        public Object intercept(Invocation call) {
            return "intercepted";
        }
    }

    static class Waiting {
        @Intercept(Fragile.class)
        String get() {
            return "body";
        }
    }

    @Test
    void aConstructorThatThrowsIsTriedAgainAtTheNextCall() {
        Waiting waiting = new Waiting();

        assertThatThrownBy(waiting::get).isSameAs(Fragile.PROBLEM);
        assertThat(waiting.get()).isEqualTo("intercepted");
    }
}
