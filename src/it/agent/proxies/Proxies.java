package com.example;

import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.inherit.CallSuper;
import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;
import io.holdfast.lock.Guarded;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.UnaryOperator;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.dynamic.loading.ClassLoadingStrategy;
import net.bytebuddy.implementation.InvocationHandlerAdapter;
import net.bytebuddy.matcher.ElementMatchers;
import org.mockito.AdditionalAnswers;
import org.mockito.MockMakers;
import org.mockito.Mockito;
import org.springframework.aop.framework.ProxyFactory;

/** Calls beans through each kind of proxy that passes calls on to a target. */
public class Proxies {
    public interface Priced {
        int price();
    }

    @RequiresInit
    public static class Tariffs implements Priced {
        @Initializer
        public void load() {}

        public int price() {
            return 40;
        }
    }

    @Guarded
    public static class Locked implements Priced {
        public int price() {
            return 40;
        }
    }

    public static class Surcharge implements Interceptor {
        public Object intercept(Invocation call) throws Throwable {
            return (Integer) call.proceed() + 1;
        }
    }

    public interface Charged extends Priced {
        @Intercept(Surcharge.class)
        int price();

        void reset();
    }

    public static class Intercepted implements Charged {
        public void reset() {}

        public int price() {
            return 39;
        }
    }

    @Intercept(Surcharge.class)
    public static class AllIntercepted implements Priced {
        public int price() {
            return 39;
        }
    }

    public static class Base implements Priced {
        @CallSuper
        public int price() {
            return 40;
        }
    }

    public static class Unrelated implements Priced {
        public int price() {
            return 40;
        }
    }

    /** An interface with rules and with no type of Holdfast's above it. */
    public interface Service {
        @Initializer
        void open();

        @RequiresInit
        int price();

        @CallSuper
        default int tax() {
            return 2;
        }
    }

    public static class Shop implements Service {
        public void open() {}

        public int price() {
            return 38;
        }
    }

    public static void main(String[] arguments) {
        report("cglib", bean -> spring(bean, true));
        report("jdk", bean -> spring(bean, false));
        report("byte buddy", bean -> byteBuddy(bean, "$ByteBuddy$x1"));
        report("hibernate", bean -> byteBuddy(bean, "$HibernateProxy"));
        report("guice", bean -> byteBuddy(bean, "$$EnhancerByGuice$$1"));
        report("weld", bean -> byteBuddy(bean, "$Proxy$_$$_WeldClientProxy"));
        report(
                "mockito",
                bean -> Mockito.mock(
                        bean.getClass(),
                        Mockito.withSettings()
                                .mockMaker(MockMakers.SUBCLASS)
                                .defaultAnswer(AdditionalAnswers.delegatesTo(bean))));

        Shop shop = new Shop();
        shop.open();
        Service service = (Service) Proxy.newProxyInstance(
                Service.class.getClassLoader(),
                new Class<?>[] {Service.class},
                (proxy, method, given) -> method.invoke(shop, given));
        System.out.println("one interface: " + (service.price() + service.tax()));
    }

    private static void report(String kind, UnaryOperator<Priced> proxy) {
        Tariffs tariffs = new Tariffs();
        tariffs.load();
        StringBuilder line = new StringBuilder(kind + ":");
        for (Priced bean :
                List.of(tariffs, new Locked(), new Intercepted(), new AllIntercepted(), new Base(), new Unrelated())) {
            try {
                line.append(" " + proxy.apply(bean).price());
            } catch (RuntimeException | LinkageError e) {
                line.append(" " + e.getClass().getSimpleName());
            }
        }
        System.out.println(line);
    }

    private static Priced spring(Priced bean, boolean subclass) {
        ProxyFactory factory = new ProxyFactory(bean);
        factory.setProxyTargetClass(subclass);
        return (Priced) factory.getProxy();
    }

    /** A subclass with the name that some generator would give it. */
    private static Priced byteBuddy(Priced bean, String suffix) {
        try {
            return new ByteBuddy()
                    .subclass(bean.getClass())
                    .name(bean.getClass().getName() + suffix)
                    .method(ElementMatchers.named("price"))
                    .intercept(InvocationHandlerAdapter.of((proxy, method, given) -> method.invoke(bean, given)))
                    .make()
                    .load(Proxies.class.getClassLoader(), ClassLoadingStrategy.UsingLookup.of(MethodHandles.lookup()))
                    .getLoaded()
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
