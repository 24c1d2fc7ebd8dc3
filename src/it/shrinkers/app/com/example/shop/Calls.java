package com.example.shop;

import static com.example.shop.Main.show;

import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.call.Meta;
import io.holdfast.call.Redirect;
import io.holdfast.inherit.CallSuper;
import io.holdfast.inherit.RequiresConstructor;
import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;
import java.io.IOException;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;

/** Rules on methods. */
final class Calls {
    private Calls() {}

    enum Role {
        CLERK,
        ADMIN
    }

    /** No code names this annotation. */
    @Retention(RetentionPolicy.RUNTIME)
    @Intercept(Bracket.class)
    @interface Bracketed {}

    @Retention(RetentionPolicy.RUNTIME)
    @Intercept(Roles.class)
    @Repeatable(NeedsAll.class)
    @interface Needs {
        Role value() default Role.CLERK;
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Intercept(Roles.class)
    @interface NeedsAll {
        Needs[] value();
    }

    /** Only annotations name the interceptors. */
    static final class Bracket implements Interceptor {
        private final String opening = String.valueOf('[');

        private Bracket() {}

        @Override
        public Object intercept(Invocation call) throws Throwable {
            return opening + call.method().getName() + call.metadata() + " " + call.proceed() + "]";
        }
    }

    static final class Roles implements Interceptor {
        @Override
        public Object intercept(Invocation call) {
            return call.annotations(Needs.class).stream().map(Needs::value).toList() + " needed";
        }
    }

    static final class Doubling implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            return call.proceed(2 * (int) call.arguments()[0]);
        }
    }

    static final class Failing implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws IOException {
            throw new IOException("declared");
        }
    }

    static final class Card {}

    static final class Cash {}

    static final class Desk {
        @Bracketed
        String pay(Card card) {
            return hidden(1);
        }

        @Intercept(Bracket.class)
        @Meta(key = "by", value = "cash")
        @Meta(key = "change", value = "none")
        String pay(Cash cash) {
            return "cash";
        }

        @Bracketed
        private String hidden(int unused) {
            return "card";
        }

        @Needs
        @Needs(Role.ADMIN)
        String refund() {
            return "refunded";
        }

        @Intercept(Doubling.class)
        static int count(int coins) {
            return coins;
        }

        @Intercept(Failing.class)
        String print() throws IOException {
            return "printed";
        }
    }

    interface Source<T> {
        @Bracketed
        String describe(T item);

        int size();

        @Bracketed
        default String name() {
            return "source";
        }
    }

    static final class Cards implements Source<Card> {
        @Override
        public String describe(Card item) {
            return "a card";
        }

        @Override
        public int size() {
            return 1;
        }
    }

    /** These three use no feature, and only an annotation of a subclass names their members. */
    interface Discounting {
        default int halved(int quantity) {
            return quantity / 2;
        }
    }

    static class Season {
        private boolean sale;

        void startSale() {
            sale = true;
        }
    }

    static class Counter extends Season implements Discounting {
        private boolean always() {
            return true;
        }

        private static String closed() {
            return "closed";
        }
    }

    static final class Till extends Counter {
        @Redirect(when = "sale", to = "halved")
        int price(int quantity) {
            return quantity;
        }

        @Redirect(when = "always", to = "closed")
        String state() {
            return "open";
        }
    }

    static class Pool {
        @Initializer
        static void start() {}

        @RequiresInit
        static int size() {
            return 4;
        }
    }

    static class Screen {
        @CallSuper(auto = true)
        void close(List<String> log) {
            log.add("screen");
        }
    }

    static final class Dialog extends Screen {
        @Override
        void close(List<String> log) {
            log.add("dialog");
        }
    }

    @RequiresConstructor(Cash.class)
    interface Plugin {}

    /** No code calls the constructor that the rule demands. */
    static final class Printer implements Plugin {
        Printer() {}

        Printer(Cash cash) {}
    }

    static void run() {
        show("own annotation", () -> new Desk().pay(new Card()));
        show("overload", () -> new Desk().pay(new Cash()));
        show("repeated annotation", () -> new Desk().refund());
        show("other arguments", () -> Desk.count(4));
        show("checked exception", () -> new Desk().print());
        Source<Card> source = new Cards();
        show("generic interface", () -> source.describe(new Card()) + source.name());
        show("inherited condition and target", () -> {
            Till till = new Till();
            int usual = till.price(8);
            till.startSale();
            return usual + " " + till.price(8) + " " + till.state();
        });
        show("before a static initializer", Pool::size);
        Pool.start();
        show("after it", Pool::size);
        show("automatic super call", () -> {
            List<String> log = new ArrayList<>();
            new Dialog().close(log);
            return log;
        });
        show("required constructor", () -> new Printer().getClass().getName());
    }
}
