package io.holdfast.test.interplay;

import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.lock.Locks;
import io.holdfast.store.PropertyStore;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** What the generated classes share with the test: two switches, and a log of all that ran. */
public final class Stage {
    public static boolean away;
    public static boolean skipSuper;

    /** What a redirected getter gives. No script writes this value. */
    public static final int OTHER = 99;

    static final List<String> LOG = new ArrayList<>();

    private Stage() {}

    public interface Subject {
        int getX();

        int getY();

        void setX(int value);

        void setY(int value);

        void open();
    }

    public static final class Logging implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            log("intercept");
            return call.proceed();
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Intercept(Logging.class)
    public @interface Logged {}

    /** Waits for a condition that is false at first, so that the lock is given up and taken again. */
    public static void pause(Object subject) {
        Iterator<Boolean> answers = List.of(false, true).iterator();
        try {
            Locks.await(subject, answers::next, Duration.ofMillis(1));
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    public static Integer boxed(int value) {
        return value == 0 ? null : value;
    }

    public static int unboxed(Integer value) {
        return value == null ? 0 : value;
    }

    public static PropertyStore textStore() {
        PropertyStore texts = store();
        return PropertyStore.ofText(key -> (String) texts.get(key), texts::put);
    }

    public static void log(String entry) {
        LOG.add(entry);
    }

    public static PropertyStore store() {
        Map<String, Object> values = new HashMap<>();
        return new PropertyStore() {
            @Override
            public Object get(String key) {
                return values.get(key);
            }

            @Override
            public void put(String key, Object value) {
                log("put " + key + "=" + value);
                values.put(key, value);
            }
        };
    }
}
