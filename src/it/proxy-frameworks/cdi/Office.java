import io.holdfast.MisuseException;
import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.call.SuppliedInterceptor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.context.control.RequestContextController;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Shutdown;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.inject.se.SeContainer;
import jakarta.enterprise.inject.se.SeContainerInitializer;
import jakarta.inject.Inject;

/** Supplies the client proxy of a bean, so that each request is intercepted by a bean of its own. */
public class Office {
    @ApplicationScoped
    public static class Stamps {
        private int last;

        int next() {
            return ++last;
        }
    }

    @RequestScoped
    public static class Audit implements SuppliedInterceptor {
        @Inject
        Stamps stamps;

        private int stamp;

        @Override
        public Object intercept(Invocation call) throws Throwable {
            stamp = stamp == 0 ? stamps.next() : stamp;
            return call.proceed() + " in request " + stamp;
        }
    }

    @ApplicationScoped
    public static class Interception {
        private AutoCloseable supply;

        void start(@Observes Startup event, Audit audit) {
            supply = Interceptor.supply(Audit.class, audit);
        }

        void stop(@Observes Shutdown event) throws Exception {
            supply.close();
        }
    }

    @ApplicationScoped
    public static class Desk {
        @Intercept(Audit.class)
        public String sell() {
            return "sold";
        }
    }

    public static void main(String[] arguments) {
        sell(new Desk());
        try (SeContainer beans = SeContainerInitializer.newInstance()
                .disableDiscovery()
                .addBeanClasses(Stamps.class, Audit.class, Interception.class, Desk.class)
                .initialize()) {
            RequestContextController requests =
                    beans.select(RequestContextController.class).get();
            for (int i = 0; i < 2; i++) {
                requests.activate();
                sell(beans.select(Desk.class).get());
                sell(new Desk());
                requests.deactivate();
            }
        }
        sell(new Desk());
    }

    private static void sell(Desk desk) {
        try {
            System.out.println("> " + desk.sell());
        } catch (MisuseException refused) {
            System.out.println("> " + refused.getMessage().replaceAll(".* ", ""));
        }
    }
}
