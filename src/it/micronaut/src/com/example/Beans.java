package com.example;

import io.holdfast.cache.Lazy;
import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.field.WriteOnce;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Immutable;
import io.holdfast.freeze.LazyInit;
import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import io.holdfast.inherit.CallSuper;
import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;
import io.holdfast.lock.Unguarded;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import io.micronaut.aop.Around;
import io.micronaut.aop.InterceptorBean;
import io.micronaut.aop.Introduction;
import io.micronaut.aop.MethodInterceptor;
import io.micronaut.aop.MethodInvocationContext;
import io.micronaut.context.annotation.Factory;
import io.micronaut.runtime.context.scope.Refreshable;
import io.micronaut.runtime.context.scope.ThreadLocal;
import jakarta.annotation.PostConstruct;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Beans for which Micronaut generates each of its kinds of class: a proxy with a target, a subclass, an introduction. */
public class Beans {
    static final List<String> LOG = new ArrayList<>();

    public static class Logged implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            LOG.add(call.method().getName());
            return call.proceed();
        }
    }

    /** Micronaut makes the bean an object of a subclass. */
    @Retention(RetentionPolicy.RUNTIME)
    @Around
    public @interface Timed {}

    /** The proxy fetches its target at the first call, and keeps it in a field. */
    @Retention(RetentionPolicy.RUNTIME)
    @Around(proxyTarget = true, lazy = true, cacheableLazyTarget = true)
    public @interface Late {}

    @Retention(RetentionPolicy.RUNTIME)
    @Introduction
    public @interface Stubbed {}

    @Singleton
    @InterceptorBean(Timed.class)
    public static class Timer implements MethodInterceptor<Object, Object> {
        @Override
        public Object intercept(MethodInvocationContext<Object, Object> call) {
            LOG.add("timer");
            return call.proceed();
        }
    }

    @Singleton
    @InterceptorBean(Stubbed.class)
    public static class Stub implements MethodInterceptor<Object, Object> {
        @Override
        public Object intercept(MethodInvocationContext<Object, Object> call) {
            return 7;
        }
    }

    @ThreadLocal
    public static class ScopedDesk {
        @Intercept(Logged.class)
        public void sell() {}
    }

    @ThreadLocal
    @Intercept(Logged.class)
    public static class ScopedCounter {
        public void sell() {}
    }

    @Singleton
    @Intercept(Logged.class)
    public static class TimedCounter {
        @Timed
        public void sell() {}
    }

    @Singleton
    @Stubbed
    public interface Owners {
        int find();

        @Intercept(Logged.class)
        int delete();
    }

    @Singleton
    @Stubbed
    @Intercept(Logged.class)
    public abstract static class Pets {
        public abstract int count();

        @Timed
        public void feed() {}
    }

    @ThreadLocal
    public static class Rates implements IntSupplier {
        private int runs;

        @Lazy
        @Override
        public int getAsInt() {
            return ++runs;
        }
    }

    @Singleton
    public static class TimedRates {
        private int runs;

        @Timed
        @Lazy
        public int rate() {
            return ++runs;
        }
    }

    @Factory
    public static class Suppliers {
        /** This proxy has only the interface, and none of the bean's hidden members. */
        @Refreshable
        @Named("made")
        IntSupplier made() {
            return new Rates();
        }
    }

    @ThreadLocal
    public static class Gate {
        @WriteOnce
        private String keeper;

        @PostConstruct
        @Initializer
        void open() {}

        @RequiresInit
        public void keep(String name) {
            keeper = name;
        }
    }

    @Guarded
    public static class Safe {
        private int coins;

        @Reads
        public int look(Supplier<Integer> meanwhile) {
            return coins + meanwhile.get();
        }

        @Unguarded
        public int pass(Supplier<Integer> meanwhile) {
            return meanwhile.get();
        }

        public int add(Supplier<Integer> meanwhile) {
            return coins += meanwhile.get();
        }
    }

    @ThreadLocal
    @Named("safe")
    public static class ScopedSafe extends Safe {}

    @Singleton
    @Timed
    public static class TimedSafe extends Safe {}

    @Singleton
    @Late
    public static class LateSafe extends Safe {}

    @ThreadLocal
    public static class Form implements GetHook, SetHook {
        private String name;

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        @Override
        public Object aroundGet(PropertyRead read) {
            LOG.add("get");
            return read.proceed();
        }

        @Override
        public void aroundSet(PropertyWrite write) {
            LOG.add("set");
            write.proceed();
        }
    }

    @ThreadLocal
    public static class Screen {
        @CallSuper
        public void show() {
            LOG.add("show");
        }

        @CallSuper(auto = true)
        public void hide() {
            LOG.add("hide");
        }
    }

    @Singleton
    public static class TimedScreen {
        @Timed
        @CallSuper
        public void show() {
            LOG.add("show");
        }
    }

    @ThreadLocal
    public static class Config implements Freezable {
        private int port;

        public int port() {
            return port;
        }

        public void port(int port) {
            this.port = port;
        }
    }

    @Singleton
    @Late
    @Immutable
    public static class Tariff {
        @LazyInit
        private List<String> zones;

        public List<String> zones() {
            if (zones == null) {
                zones = new ArrayList<>(List.of("north"));
            }
            return zones;
        }
    }

    @Singleton
    @Late
    public static class Address implements Tracked, ObservableBean {
        private String city = "York";

        public void move(String to) {
            city = to;
        }
    }

    @Singleton
    @Late
    @Reactive
    public static class Price {
        private int cents = 2;

        public int cents() {
            return cents;
        }

        public void raise() {
            cents++;
        }
    }

    @Reactive
    public static class Bill {
        private final Price price;

        Bill(Price price) {
            this.price = price;
        }

        @Computed
        int total() {
            return 10 * price.cents();
        }
    }

    public static class Customer implements Forwardable {
        private String name = "Ada";

        public String name() {
            return name;
        }

        public void rename(String to) {
            name = to;
        }
    }

    @ThreadLocal
    public static class ScopedCustomer extends Customer {}
}
