package cdi;

import io.holdfast.cache.Caches;
import io.holdfast.cache.Lazy;
import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.change.Tracked;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Freezable;
import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;
import io.holdfast.lock.Guarded;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Stereotype;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.function.Function;
import java.util.logging.LogManager;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;

/** Deploys each bean on its own, uses its feature through the container's proxy, and prints the result. */
public class Beans {
    public static class Twice implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            return 2 * (int) call.proceed();
        }
    }

    @Stereotype
    @ApplicationScoped
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Service {}

    @ApplicationScoped
    public static class Rates {
        private int runs;

        @Lazy
        public int rate() {
            return ++runs;
        }
    }

    public static class LocalRates extends Rates {}

    @Dependent
    public static class OwnRates extends Rates {}

    @Service
    public static class Ticket {
        @WriteOnce
        private int id;

        public int issue(int id) {
            return this.id = id;
        }
    }

    @ApplicationScoped
    @Guarded
    public static class Till {
        private int cash;

        public int add() {
            return ++cash;
        }
    }

    @ApplicationScoped
    public static class Config implements Freezable, Tracked {
        private int port;

        public int setPort(int port) {
            return this.port = port;
        }
    }

    @ApplicationScoped
    public static class Pool {
        @Initializer
        public void open() {}

        @RequiresInit
        public int take() {
            return 1;
        }
    }

    @ApplicationScoped
    public static class Desk {
        @Intercept(Twice.class)
        public int sell() {
            return 1;
        }
    }

    public static void main(String[] arguments) {
        LogManager.getLogManager().reset();
        deploy(Rates.class, Beans::cached);
        deploy(LocalRates.class, Beans::cached);
        deploy(OwnRates.class, Beans::cached);
        deploy(Ticket.class, ticket -> ticket.issue(1) + " " + outcome(() -> ticket.issue(2)));
        deploy(Till.class, till -> till.add() + " " + till.add());
        deploy(Config.class, config -> {
            config.setPort(80);
            config.freeze();
            return config.changes().size() + " " + outcome(() -> config.setPort(81));
        });
        deploy(Pool.class, pool -> outcome(pool::take) + " " + outcome(pool::open) + " " + pool.take());
        deploy(Desk.class, Desk::sell);
    }

    private static Object cached(Rates rates) {
        String first = rates.rate() + " " + rates.rate();
        Caches.invalidate(rates);
        return first + " " + rates.rate();
    }

    private static <T> void deploy(Class<T> type, Function<T, Object> use) {
        Object result;
        try (WeldContainer container =
                new Weld(type.getName()).disableDiscovery().addBeanClass(type).initialize()) {
            result = use.apply(container.select(type).get());
        } catch (RuntimeException e) {
            result = String.valueOf(e.getMessage()).contains("WELD-000075") ? "refused for a public field" : e;
        }
        System.out.println(type.getSimpleName() + ": " + result);
    }

    private static String outcome(Runnable call) {
        try {
            call.run();
            return "done";
        } catch (RuntimeException e) {
            return e.getClass().getSimpleName();
        }
    }
}
