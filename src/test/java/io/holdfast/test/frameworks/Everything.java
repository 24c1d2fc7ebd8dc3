package io.holdfast.test.frameworks;

import io.holdfast.cache.Cached;
import io.holdfast.cache.Lazy;
import io.holdfast.cache.Once;
import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.call.Redirect;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.change.Untracked;
import io.holdfast.field.AccessorOnly;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Immutable;
import io.holdfast.freeze.Mutable;
import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import io.holdfast.inherit.CallSuper;
import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A class for every feature. Each takes a value in {@code put} and shows it in {@code value}, by way of its feature. */
final class Everything {
    private Everything() {}

    public interface Box extends Serializable {
        void put(int value);

        int value();
    }

    static List<Box> boxes() {
        return List.of(
                new OfWriteOnce(),
                new OfMonotonic(),
                new OfAccessorOnly(),
                new OfFreezable(),
                new OfImmutable(),
                new OfHooks(),
                new OfCallSuper(),
                new OfInit(),
                new OfCaches(),
                new OfReactive(),
                new OfChanges(),
                new OfStored(),
                new OfCalls(),
                new OfGuarded(),
                new OfForwardable());
    }

    static class Plain implements Box {
        private int value;

        @Override
        public void put(int value) {
            this.value = value;
        }

        @Override
        public int value() {
            return value;
        }
    }

    static class OfWriteOnce implements Box {
        @WriteOnce(required = true)
        private int value;

        @Override
        public void put(int value) {
            this.value = value;
        }

        @Override
        public int value() {
            return value;
        }
    }

    static class OfMonotonic implements Box {
        @Monotonic
        private int value;

        @Override
        public void put(int value) {
            this.value = value;
        }

        @Override
        public int value() {
            return value;
        }
    }

    static class OfAccessorOnly extends Plain {
        @AccessorOnly
        private String label = "box";

        String getLabel() {
            return label;
        }
    }

    static class OfFreezable implements Box, Freezable {
        private final List<Integer> values = new ArrayList<>();
        private int last;

        @Override
        public void put(int value) {
            last = values.size();
            values.add(value);
        }

        @Override
        public int value() {
            return values.get(last);
        }
    }

    @Immutable
    static class OfImmutable implements Box {
        private final List<Integer> offsets = new ArrayList<>(List.of(0));

        @Mutable
        private int value;

        @Override
        public void put(int value) {
            this.value = value;
        }

        @Override
        public int value() {
            return value + offsets.get(0);
        }
    }

    static class OfHooks implements Box, GetHook, SetHook {
        private int value;

        @Override
        public void put(int value) {
            this.value = value;
        }

        @Override
        public int value() {
            return value;
        }

        @Override
        public Object aroundGet(PropertyRead read) {
            return read.proceed();
        }

        @Override
        public void aroundSet(PropertyWrite write) {
            write.proceed();
        }
    }

    static class Demanding extends Plain {
        @CallSuper
        @Override
        public void put(int value) {
            super.put(value);
        }
    }

    static class OfCallSuper extends Demanding {
        @Override
        public void put(int value) {
            super.put(value);
        }
    }

    static class OfInit extends Plain {
        @Initializer
        @Override
        public void put(int value) {
            super.put(value);
        }

        @RequiresInit
        @Override
        public int value() {
            return super.value();
        }
    }

    static class OfCaches extends Plain {
        @Once
        @Override
        public void put(int value) {
            super.put(value);
        }

        @Lazy
        @Override
        public int value() {
            return super.value();
        }

        @Cached(ttl = 1, unit = TimeUnit.DAYS)
        Object notSerializable() {
            return new Object();
        }
    }

    @Reactive
    static class OfReactive implements Box {
        private int value;

        @Override
        public void put(int value) {
            this.value = value;
        }

        @Computed
        @Override
        public int value() {
            return value;
        }
    }

    static class OfChanges implements Box, ObservableBean, Tracked {
        private int value;

        @Untracked
        private int reads;

        @Override
        public void put(int value) {
            this.value = value;
        }

        @Override
        public int value() {
            reads++;
            return value;
        }

        @Derived
        int getDouble() {
            return 2 * value;
        }
    }

    static class OfStored implements Box {
        @Store
        private final Map<String, Object> store = new HashMap<>();

        @Stored
        private int value = 1;

        @Override
        public void put(int value) {
            this.value = value;
        }

        @Override
        public int value() {
            return value;
        }
    }

    static class Pass implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            return call.proceed();
        }
    }

    static class OfCalls extends Plain {
        private boolean offline = true;

        @Intercept(Pass.class)
        @Override
        public void put(int value) {
            super.put(value);
        }

        @Redirect(when = "offline", to = "local")
        @Override
        public int value() {
            return -1;
        }

        private int local() {
            return super.value();
        }
    }

    @Guarded
    static class OfGuarded implements Box {
        private int value;

        @Override
        public void put(int value) {
            this.value = value;
        }

        @Reads
        @Override
        public int value() {
            return value;
        }
    }

    static class OfForwardable implements Box, Forwardable {
        private int value;

        @Override
        public void put(int value) {
            this.value = value;
        }

        @Override
        public int value() {
            return value;
        }
    }
}
