package io.holdfast.test.call;

import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Interceptors that tests watch and steer. As an extension it resets them before each test. */
final class Probes implements BeforeEachCallback {
    private static final List<String> LOG = new CopyOnWriteArrayList<>();
    private static final List<Invocation> CALLS = new CopyOnWriteArrayList<>();
    private static volatile Interceptor script;

    @Override
    public void beforeEach(ExtensionContext context) {
        LOG.clear();
        CALLS.clear();
        script = Invocation::proceed;
    }

    static void note(String event) {
        LOG.add(event);
    }

    /** What was noted since the last look. */
    static List<String> drain() {
        List<String> events = new ArrayList<>(LOG);
        LOG.clear();
        return events;
    }

    /** The latest call that {@link Scripted} saw. */
    static Invocation last() {
        return CALLS.get(CALLS.size() - 1);
    }

    static void script(Interceptor behaviour) {
        script = behaviour;
    }

    /** Notes its own name and the method's. */
    abstract static class Noting implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            note(getClass().getSimpleName() + ":" + call.method().getName());
            return call.proceed();
        }
    }

    static final class A extends Noting {}

    static final class B extends Noting {}

    static final class C extends Noting {}

    static final class D extends Noting {}

    static final class Scripted implements Interceptor {
        private Scripted() {}

        @Override
        public Object intercept(Invocation call) throws Throwable {
            CALLS.add(call);
            return script.intercept(call);
        }
    }
}
