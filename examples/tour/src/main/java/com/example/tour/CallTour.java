package com.example.tour;

import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.call.Meta;
import io.holdfast.call.Redirect;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** An annotation of our own that checks a role, payments that are retried as their metadata says, and a sale that one switch turns on. */
final class CallTour {
    private CallTour() {}

    @Retention(RetentionPolicy.RUNTIME)
    @Intercept(Audit.class)
    @interface Audited {
        String role();
    }

    static final class Audit implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            String needed = call.annotations(Audited.class).get(0).role();
            if (call.target() instanceof Desk desk && !desk.role.equals(needed)) {
                throw new SecurityException(call.method().getName() + " needs the role " + needed);
            }
            return call.proceed();
        }
    }

    static final class Desk {
        final String role;

        Desk(String role) {
            this.role = role;
        }

        @Audited(role = "admin")
        String refund(int cents) {
            return "refunded " + cents;
        }
    }

    static final class Retry implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            Show.value("  " + call.method().getName() + " has the metadata", call.metadata());
            int attempts = Integer.parseInt(call.metadata().get("attempts"));
            for (int attempt = 1; attempt < attempts; attempt++) {
                try {
                    return call.proceed();
                } catch (IllegalStateException busy) {
                    Show.value("  attempt " + attempt, busy.getMessage());
                }
            }
            return call.proceed();
        }
    }

    static class Payments {
        private int requests;

        @Intercept(Retry.class)
        @Meta(key = "provider", value = "cards")
        @Meta(key = "attempts", value = "1")
        String charge(int cents) {
            if (++requests < 3) {
                throw new IllegalStateException("the provider is busy");
            }
            return "charged " + cents;
        }
    }

    @Meta(method = "charge", key = "attempts", value = "5")
    static final class PatientPayments extends Payments {}

    static final class Till {
        private boolean sale;

        @Redirect(when = "sale", to = "salePrice")
        int price(int quantity) {
            return 20 * quantity;
        }

        private int salePrice(int quantity) {
            return price(quantity) / 2;
        }
    }

    static void run() {
        Show.heading("@Intercept on an annotation of your own");
        Show.refused("refund(500) by a clerk", SecurityException.class, () -> new Desk("clerk").refund(500));
        Show.value("refund(500) by an admin", new Desk("admin").refund(500));

        Show.heading("@Intercept and @Meta: many annotations feed one interceptor");
        Show.refused("charge(500)", IllegalStateException.class, () -> new Payments().charge(500));
        Show.value("charge(500) in a subclass with no override", new PatientPayments().charge(500));

        Show.heading("@Redirect: a switch sends the call to another method");
        Till till = new Till();
        Show.value("price(3)", till.price(3));
        till.sale = true;
        Show.value("price(3) in the sale", till.price(3));
    }
}
