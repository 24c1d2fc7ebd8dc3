package com.example.shop;

import static com.example.shop.Main.show;

import io.holdfast.Holdfast;
import io.holdfast.cache.Lazy;
import io.holdfast.change.Deep;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Untracked;
import io.holdfast.field.Fields;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.hook.NoHook;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Unguarded;
import io.holdfast.lock.Writes;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;

/** Fields and properties, which Holdfast knows by their names. */
final class Members {
    private Members() {}

    static class Address implements ObservableBean {
        String city = "York";
    }

    static final class Customer implements ObservableBean {
        @Deep
        final Address address = new Address();

        @Deep
        final List<String> phones = new ArrayList<>();

        @Untracked
        int visits;

        /** No code reads it. */
        private String note;

        String name = "Ada";

        /** No code calls it. */
        @Derived
        String getInitial() {
            return name.substring(0, 1);
        }
    }

    enum Case {
        LOWER,
        UPPER
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Typed {
        Case value();
    }

    static final class Form implements SetHook {
        @Typed(Case.UPPER)
        public String code;

        @NoHook
        public String raw;

        @Override
        public void aroundSet(PropertyWrite write) {
            write.proceed(write.property().name() + " "
                    + write.property().annotation(Typed.class).orElseThrow().value());
        }
    }

    /** It has no rule of its own, but uses a field that has one. */
    static class Clerk {
        static void book(Ticket ticket) {
            ticket.seat = 7;
        }
    }

    static class Ticket {
        @WriteOnce
        static String venue;

        @WriteOnce(required = true)
        int seat;
    }

    /** Its superclass has join points, and no annotation. */
    static final class Usher extends Clerk {
        @Monotonic
        int shown = 3;
    }

    static final class SeasonTicket extends Ticket {
        void renew() {
            seat = 9;
        }
    }

    enum Planet {
        EARTH {
            @Override
            int moons() {
                return 1;
            }
        };

        private int asked;

        abstract int moons();

        @Lazy
        int askedOnce() {
            return asked += moons();
        }
    }

    @Guarded
    static final class Stock {
        private int units;

        @Writes
        int add() {
            return ++units;
        }

        @Unguarded
        String kind() {
            return "stock";
        }
    }

    static void run() {
        show("events", () -> {
            List<String> heard = new ArrayList<>();
            Customer customer = new Customer();
            customer.addPropertyChangeListener(event -> heard.add(event.getPropertyName()));
            customer.addPropertyChangeListener("address.city", event -> heard.add("to " + event.getNewValue()));
            customer.name = "Eve";
            customer.note = "new";
            customer.visits++;
            customer.address.city = "Leeds";
            customer.phones.add("1");
            return heard;
        });
        show("a hooked field", () -> {
            Form form = new Form();
            form.code = "a";
            form.raw = "b";
            return form.code + form.raw;
        });
        SeasonTicket ticket = new SeasonTicket();
        show("a required field", () -> ticket.seat);
        show("a write from another class", () -> {
            Clerk.book(ticket);
            return Fields.isWritten(ticket, "seat");
        });
        show("a write from a subclass", () -> {
            ticket.renew();
            return ticket.seat;
        });
        show("a static field", () -> (Ticket.venue = "York") + (Ticket.venue = "Leeds"));
        show("a subclass of a class that only uses a field", () -> new Usher().shown--);
        show("an enum", () -> Planet.EARTH.askedOnce() + Planet.EARTH.askedOnce());
        show("a lock", () -> new Stock().add() + new Stock().kind());
        show("a check at start-up", () -> {
            Holdfast.requireWoven(Clerk.class, Usher.class, Form.class, Main.class);
            return "passed";
        });
    }
}
