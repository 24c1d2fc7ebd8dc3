package io.holdfast.test.leaks;

import io.holdfast.cache.Cached;
import io.holdfast.cache.Lazy;
import io.holdfast.cache.Once;
import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.call.Meta;
import io.holdfast.call.Redirect;
import io.holdfast.change.Deep;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.field.AccessorOnly;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Immutable;
import io.holdfast.freeze.LazyInit;
import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import io.holdfast.inherit.CallSuper;
import io.holdfast.inherit.MustOverride;
import io.holdfast.inherit.RequiresConstructor;
import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** The woven classes of {@link Usage}. Where a feature keeps a value, that value points back at its owner. */
final class Subjects {
    private Subjects() {}

    static Object require(Object value) {
        if (value == null) {
            throw new Failure();
        }
        return value;
    }

    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    static class Ticket {
        @WriteOnce(ignoreRewrite = true)
        static String issuer;

        @WriteOnce
        Object holder;
    }

    static class Meter {
        @Monotonic
        static int installed;

        @Monotonic
        @AccessorOnly
        private long reading;

        void setReading(long reading) {
            this.reading = reading;
        }
    }

    @Immutable
    record Route(List<Node> stops) {}

    record Label(Node node) {}

    static class Node implements Freezable {
        final List<Node> links = new ArrayList<>();
        Map<LocalDate, Optional<Label>> labels = new TreeMap<>();
        Object extra;

        static Node inACycle() {
            Node node = new Node();
            node.links.add(node);
            node.labels.put(LocalDate.EPOCH, Optional.of(new Label(node)));
            return node;
        }
    }

    @LazyInit
    static class Catalog implements Freezable {
        Map<String, Node> wrapped = Collections.unmodifiableMap(new HashMap<>(Map.of("a", new Node())));
        Comparator<Node> order = Comparator.comparing(Node::isFrozen);
        ArrayList<Node> nodes;

        @Defensive
        Node[] array = {new Node()};

        ArrayList<Node> nodes() {
            if (nodes == null) {
                nodes = new ArrayList<>(List.of(array));
            }
            return nodes;
        }
    }

    static class Form implements GetHook, SetHook {
        private Object value;

        Object getValue() {
            return value;
        }

        void setValue(Object value) {
            this.value = require(value);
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

    @RequiresConstructor({})
    static class Window {
        @CallSuper
        @MustOverride
        void open(boolean properly) {}

        @CallSuper(auto = true)
        void close(Object reason) {
            require(reason);
        }
    }

    static class Dialog extends Window {
        @Override
        void open(boolean properly) {
            if (properly) {
                super.open(true);
            }
        }

        @Override
        void close(Object reason) {}
    }

    static class Service {
        @Initializer
        void start(Object settings) {
            require(settings);
        }

        @RequiresInit
        void serve() {}
    }

    enum Format {
        PLAIN;

        @Lazy
        Report sample() {
            return new Report();
        }
    }

    static class Report {
        @Lazy
        static Report template() {
            return new Report();
        }

        @Lazy
        List<Report> pages() {
            return List.of(this);
        }

        @Cached(ttl = 1, unit = TimeUnit.DAYS)
        List<Report> recent() {
            return pages();
        }

        @Once
        Object first(Object argument) {
            return require(argument);
        }

        @Lazy
        Object endless() {
            return endless();
        }
    }

    static class Bean implements ObservableBean, Tracked {
        Object value;

        @Derived
        boolean isEmpty() {
            return value == null;
        }
    }

    static class Gauge implements ObservableBean {
        @Monotonic
        int peak;
    }

    static class Settings {
        @Store
        final Map<String, Object> store = new HashMap<>();

        @Stored
        int size = 1;

        @Stored
        Object owner;
    }

    static class Audit implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            require(call.metadata().get("channel"));
            call.annotations(Meta.class);
            return call.proceed(call.arguments());
        }
    }

    static class Gateway {
        private boolean diverted = true;

        @Intercept(Audit.class)
        @Meta(key = "channel", value = "mail")
        Object send(Object message) {
            return require(message);
        }

        @Redirect(when = "diverted", to = "divert")
        Object route(Object message) {
            return require(message);
        }

        private Object divert(Object message) {
            return route(message);
        }
    }

    static class LoggingGateway extends Gateway {
        @Override
        Object send(Object message) {
            return super.send(message);
        }
    }

    @Guarded
    static class Account {
        private Object owner;

        void assign(Object owner) {
            this.owner = require(owner);
        }

        @Reads
        Object owner() {
            return owner;
        }

        @Reads
        void assignWhileReading() {
            assign(this);
        }
    }

    static class Customer implements Forwardable {
        String name;
    }

    @Reactive
    static class Sheet implements Tracked, ObservableBean {
        @Deep
        final List<Sheet> parts = new ArrayList<>();

        @Derived
        @Computed
        int getDepth() {
            return parts.isEmpty() ? 0 : parts.get(0).getDepth() + 1;
        }
    }
}
