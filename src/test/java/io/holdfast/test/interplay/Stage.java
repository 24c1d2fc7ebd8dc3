package io.holdfast.test.interplay;

import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.store.PropertyStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the generated classes share with the test: two switches, and a log of all that ran. */
public final class Stage {
    public static boolean away;
    public static boolean skipSuper;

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
