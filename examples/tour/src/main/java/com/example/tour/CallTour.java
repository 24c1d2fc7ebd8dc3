package com.example.tour;

import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.call.Meta;
import io.holdfast.call.Redirect;

/** Payments that are retried as their metadata says, and a sale that one switch turns on. */
final class CallTour {
    private CallTour() {}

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
