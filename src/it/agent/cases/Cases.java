package com.example;

import io.holdfast.cache.Lazy;
import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.field.WriteOnce;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** Prints a line for each case. The application's aspects put "audited" before what a method named describe returns. */
public class Cases {
    static class Order {
        @WriteOnce
        String id;

        String describe() {
            return "order";
        }
    }

    /** It has no rule of its own. */
    static class Importer {
        static void load(Order order) {
            order.id = "a";
        }

        String describe() {
            return "importer";
        }
    }

    static class Counter implements Interceptor {
        static int calls;

        public Object intercept(Invocation call) throws Throwable {
            calls++;
            return call.proceed();
        }
    }

    static class Till {
        @Intercept(Counter.class)
        void ring() {}
    }

    @SuppressWarnings("serial")
    static class Basket<T> extends ArrayList<T> {
        static final long serialVersionUID = 1;

        @WriteOnce
        String owner;

        public boolean add(List<T> items) {
            return addAll(items);
        }

        String describe() {
            return "basket";
        }
    }

    interface Sink<T> {
        default String put(T item) {
            return "one";
        }

        String take(T item);
    }

    static class Bag<T> {
        String remove(T item) {
            return "item";
        }
    }

    abstract static class Shelf<T> extends Bag<T> implements Sink<T> {
        @WriteOnce
        String name;

        String put(List<T> items) {
            return "many";
        }

        String take(List<T> items) {
            return "many";
        }

        String remove(int index) {
            return "index";
        }
    }

    static class LowShelf extends Shelf<String> {
        public String take(String item) {
            return "one";
        }
    }

    /** The weaver could vouch for it, since it inherits nothing from the JDK. */
    static class Sack<T> extends Bag<T> {
        @WriteOnce
        String name;

        String remove(List<T> items) {
            return "many";
        }
    }

    private static class Node<T> {
        int calls;

        private Node() {}

        @Lazy
        private int size() {
            return ++calls;
        }

        String describe() {
            return "node";
        }
    }

    static class Entity<I> implements Forwardable {
        protected I id;
    }

    static class Customer extends Entity<Long> {
        long next() {
            return id + 1;
        }

        String describe() {
            return "customer";
        }
    }

    static class Regular extends Customer {
        long previous() {
            return id - 1;
        }
    }

    static class Box<T> {}

    static class Crate extends Box<List<String>[]> implements Freezable {
        String describe() {
            return "crate";
        }
    }

    public interface Described {
        String describe();
    }

    public static void main(String[] arguments) {
        report("write-once", () -> {
            Order order = new Order();
            order.id = "a";
            return attempt(() -> order.id = "b");
        });
        report("other class", () -> {
            Order order = new Order();
            Importer.load(order);
            return attempt(() -> Importer.load(order));
        });
        report("intercepted", () -> {
            new Till().ring();
            return Counter.calls;
        });
        report("overload", () -> {
            Basket<String> basket = new Basket<>();
            basket.add("x");
            return basket;
        });
        report("overload of own type", () -> new Sack<Object>().remove((Object) List.of()));
        report("other overloads", () -> {
            Shelf<String> shelf = new LowShelf();
            return shelf.put("x") + " " + shelf.take("x") + " " + shelf.remove("x");
        });
        report("hidden member", () -> {
            Node<String> node = new Node<>();
            return node.size() + "," + node.size();
        });
        report("generic field", () -> {
            Regular customer = new Regular();
            customer.id = 1L;
            return customer.next() + "," + customer.previous() + "," + customer.id;
        });
        report("signature", () -> Crate.class.getGenericSuperclass());
        report("long method", () -> new Ledger().fill());
        report(
                "describe",
                () -> List.of(
                        new Order().describe(),
                        new Importer().describe(),
                        new Node<>().describe(),
                        new Customer().describe(),
                        new Crate().describe()));
        report("describe overload", () -> new Basket<>().describe());
        report(
                "describe proxy",
                () -> ((Described) Proxy.newProxyInstance(
                                Cases.class.getClassLoader(),
                                new Class<?>[] {Described.class},
                                (proxy, method, given) -> "proxy"))
                        .describe());
    }

    private static String attempt(Runnable write) {
        try {
            write.run();
            return "accepted";
        } catch (io.holdfast.field.AlreadyWrittenException e) {
            return "refused";
        }
    }

    private static void report(String name, Callable<Object> step) {
        try {
            System.out.println(name + ": " + step.call());
        } catch (Exception | LinkageError e) {
            System.out.println(name + ": " + (e instanceof ExceptionInInitializerError ? e.getCause() : e));
        }
    }
}
