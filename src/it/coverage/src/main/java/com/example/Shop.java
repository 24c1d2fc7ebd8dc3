package com.example;

import io.holdfast.cache.Cached;
import io.holdfast.cache.Lazy;
import io.holdfast.cache.Once;
import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.call.Redirect;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Optional;

/** Weaving moves these bodies, also that of {@code price}, which has no annotation. */
public class Shop {
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Generated {}

    /** Only woven code calls this, so it is exempt. */
    @Generated
    public static class Pass implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            return call.proceed();
        }
    }

    public interface Named {
        @Intercept(Pass.class)
        default String name(boolean brief) {
            if (brief) {
                return "S";
            }
            return "Shop";
        }
    }

    public static class Stall implements Named {}

    /** JaCoCo passes over a private constructor that is empty. */
    public static final class Rates {
        private Rates() {}

        @Once
        public static int vat(int year) {
            return year < 2020 ? 19 : 20;
        }
    }

    private boolean closed;
    private int refunds;

    @Intercept(Pass.class)
    public void refund(int amount) {
        refunds += amount;
    }

    public int price(int n) {
        if (n < 10) {
            return n;
        }
        int rebate = n / 10;
        int tax = n / 5;
        return n - rebate + tax;
    }

    @Lazy
    public int refunds() {
        return refunds * 2;
    }

    @Cached(ttl = 60)
    public Optional<String> best() {
        if (refunds > 100) {
            return Optional.empty();
        }
        return List.of("tea", "jam").stream().filter(item -> item.length() > 2).findFirst();
    }

    @Redirect(when = "closed", to = "nothing")
    public long stock(long shelves, double each) {
        return shelves * (long) each;
    }

    public long nothing(long shelves, double each) {
        return 0;
    }

    @Generated
    @Intercept(Pass.class)
    public int exempt(int n) {
        return n + 1;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Shop shop && shop.refunds == refunds;
    }

    @Override
    public int hashCode() {
        return refunds;
    }
}
