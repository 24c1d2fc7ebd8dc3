package io.holdfast.test.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.cache.Cached;
import io.holdfast.cache.Caches;
import io.holdfast.cache.Lazy;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class WithOtherFeaturesTest {
    static class Order implements Freezable {
        List<Integer> prices = new ArrayList<>(List.of(30, 12));
        int views;

        @Lazy
        int[] sorted() {
            return prices.stream().mapToInt(Integer::intValue).sorted().toArray();
        }

        @Lazy
        int counted() {
            return ++views;
        }
    }

    @Test
    void aFrozenObjectComputesKeepsAndInvalidates() {
        Order order = new Order();
        order.freeze();

        int[] first = order.sorted();
        assertThat(first).containsExactly(12, 30).isSameAs(order.sorted());

        Caches.invalidate(order);
        assertThat(order.sorted()).isEqualTo(first).isNotSameAs(first);
    }

    @Test
    void aKeptValueIsNoPartOfWhatIsFrozen() {
        Order order = new Order();
        int[] unfreezable = order.sorted();

        order.freeze();

        assertThat(order.sorted()).isSameAs(unfreezable);
    }

    @Test
    void aLazyBodyMayNotWriteAFrozenField() {
        Order order = new Order();
        order.freeze();

        assertThatThrownBy(order::counted).isInstanceOf(FrozenException.class);
        assertThat(order.views).isZero();
    }

    static class Payroll implements GetHook {
        boolean allowed = true;
        int hooks;
        int runs;

        @Cached(ttl = 1, unit = TimeUnit.DAYS)
        public int getSalary() {
            return 1000 * ++runs;
        }

        @Override
        public Object aroundGet(PropertyRead read) {
            if (!allowed) {
                throw new SecurityException();
            }
            return (int) read.proceed() + ++hooks;
        }
    }

    @Test
    void aHookRunsOnEveryReadAndWhatItMakesIsNotKept() {
        Payroll payroll = new Payroll();

        assertThat(List.of(payroll.getSalary(), payroll.getSalary())).containsExactly(1001, 1002);
    }

    @Test
    void anAccessCheckRefusesAKeptValueAndStartsNoComputation() {
        Payroll payroll = new Payroll();
        payroll.allowed = false;
        assertThatThrownBy(payroll::getSalary).isInstanceOf(SecurityException.class);
        assertThat(payroll.runs).isZero();

        payroll.allowed = true;
        payroll.getSalary();
        payroll.allowed = false;

        assertThatThrownBy(payroll::getSalary).isInstanceOf(SecurityException.class);
    }
}
