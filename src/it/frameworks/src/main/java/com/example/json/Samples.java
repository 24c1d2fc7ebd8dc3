package com.example.json;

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
import io.holdfast.field.AccessorOnly;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Immutable;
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
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;

/** A class for every feature. They can be built without the weaver too, so they make no call that needs it. */
public final class Samples {
    private Samples() {}

    public static class Named {
        private String name = "Ada";

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }
    }

    public static class Invoice {
        @WriteOnce
        private String number;

        @Monotonic
        private long revision = 3;

        @AccessorOnly
        private int cents = 250;

        public String getNumber() {
            return number;
        }

        public void setNumber(String number) {
            this.number = number;
        }

        public long getRevision() {
            return revision;
        }

        public void setRevision(long revision) {
            this.revision = revision;
        }

        public int getCents() {
            return cents;
        }
    }

    public static class Line implements Freezable {
        public int quantity = 2;

        public void addOne() {
            quantity++;
        }
    }

    public static class Order implements Freezable {
        public List<Line> lines = new ArrayList<>(List.of(new Line()));
        public Set<String> tags = new LinkedHashSet<>(List.of("rush", "gift"));
        public SortedSet<String> sorted = new TreeSet<>(tags);
        public Collection<String> any = new ArrayList<>(tags);
        public Deque<Integer> steps = new ArrayDeque<>(List.of(2, 1));
        public Map<String, List<Integer>> sizes = new LinkedHashMap<>(Map.of("hat", new ArrayList<>(List.of(7))));
        public SortedMap<String, Integer> prices = new TreeMap<>(Map.of("b", 2, "a", 1));
    }

    /** Frameworks call its constructor, and then assign its fields. */
    @Immutable
    public static class Route {
        private List<String> stops = new ArrayList<>(List.of("York"));
        private Line line = new Line();

        public List<String> getStops() {
            return stops;
        }

        public Line getLine() {
            return line;
        }
    }

    @Immutable
    public record Parcel(String label, List<Line> lines) {
        public Parcel() {
            this("small", new ArrayList<>(List.of(new Line())));
        }
    }

    /** Gson runs no constructor of this one. */
    @Immutable
    public static class Ticket {
        private final List<String> seats;

        public Ticket(List<String> seats) {
            this.seats = seats;
        }

        public List<String> getSeats() {
            return seats;
        }
    }

    @Immutable
    public static class WithSetter {
        private String name;

        public void setName(String name) {
            this.name = name;
        }
    }

    public static class Hooked implements GetHook, SetHook {
        private String name = "Ada";

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        @Override
        public Object aroundGet(PropertyRead read) {
            return read.proceed();
        }

        @Override
        public void aroundSet(PropertyWrite write) {
            write.proceed(write.value().toString().strip());
        }
    }

    @RequiresConstructor({})
    public abstract static class Shape extends Named {
        @CallSuper
        @MustOverride
        public int getCorners() {
            return 0;
        }
    }

    public static class Square extends Shape {
        @Override
        public int getCorners() {
            return super.getCorners() + 4;
        }
    }

    public static class Started extends Named {
        public Started() {
            start();
        }

        @Initializer
        final void start() {}

        @RequiresInit
        @Override
        public String getName() {
            return super.getName();
        }
    }

    public static class Caching extends Named {
        @Lazy
        public String getUpper() {
            return getName().toUpperCase();
        }

        @Once
        public int getLength() {
            return getName().length();
        }

        @Cached(ttl = 1, unit = TimeUnit.DAYS)
        public boolean isShort() {
            return getLength() < 4;
        }
    }

    public static class Watched implements ObservableBean, Tracked {
        private int price = 20;

        public int getPrice() {
            return price;
        }

        public void setPrice(int price) {
            this.price = price;
        }

        @Derived
        public int getTax() {
            return price / 5;
        }
    }

    public static class Preference {
        @Store
        private final transient Map<String, Object> store = new HashMap<>();

        @Stored
        private String theme = "light";

        public String getTheme() {
            return theme;
        }

        public void setTheme(String theme) {
            this.theme = theme;
        }
    }

    public static class Pass implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            return call.proceed();
        }
    }

    @Intercept(Pass.class)
    public static class Routed extends Named {
        private boolean offline;

        @Redirect(when = "offline", to = "local")
        public String getSource() {
            return "remote";
        }

        private String local() {
            return "local";
        }
    }

    @Guarded
    public static class Counter {
        private int count = 1;

        @Reads
        public int getCount() {
            return count;
        }

        public void setCount(int count) {
            this.count = count;
        }
    }

    public static class Customer implements Forwardable {
        private String name = "Ada";

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }
    }
}
