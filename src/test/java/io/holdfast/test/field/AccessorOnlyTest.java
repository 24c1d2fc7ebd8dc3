package io.holdfast.test.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.field.AccessorOnly;
import io.holdfast.field.Monotonic;
import io.holdfast.test.support.Bypass;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What happens at run time. The uses that fail the build are among the misuse samples. */
class AccessorOnlyTest {
    static class Account<T> {
        @AccessorOnly
        private static int opened = 100;

        @AccessorOnly
        @Monotonic
        private long balance = 1;

        @AccessorOnly
        private boolean isActive;

        @AccessorOnly
        private String url;

        @AccessorOnly
        protected T owner;

        static {
            opened++;
        }

        {
            isActive = true;
        }

        Account() {
            balance++;
        }

        Account(Account<T> original) {
            this(original.balance);
        }

        Account(long balance) {
            this.balance = balance;
        }

        int getOpened() {
            return opened;
        }

        long getBalance() {
            return balance;
        }

        Account<T> setBalance(long balance) {
            this.balance = Math.max(this.balance, balance);
            return this;
        }

        boolean isActive() {
            return isActive;
        }

        String getURL() {
            if (url == null) {
                url = "lazy";
            }
            return url;
        }

        long getDoubleBalance() {
            return 2 * balance;
        }

        void setActive(boolean active) {
            balance = 50;
        }

        void settle(long amount) {
            balance = amount;
        }
    }

    static class Savings extends Account<String> {
        @AccessorOnly
        private int rate;

        Savings(boolean touchOwner) {
            if (touchOwner) {
                owner = "ada";
            }
        }

        String getOwner() {
            return owner;
        }
    }

    enum Tier {
        GOLD(5);

        @AccessorOnly
        private final int discount;

        Tier(int discount) {
            this.discount = discount;
        }

        int getDiscount() {
            return discount;
        }
    }

    record Coupon(String code) {
        @AccessorOnly
        private static int printed;

        Coupon {
            printed++;
        }

        static int getPrinted() {
            return printed;
        }
    }

    private final Account<String> account = new Account<>();

    private static void assertRefused(String field, ThrowingCallable use) {
        assertThatThrownBy(use)
                .isInstanceOf(MisuseException.class)
                .hasMessageStartingWith("AccessorOnlyTest.Account." + field + " is @AccessorOnly")
                .hasMessageEndingWith("[accessor-only]");
    }

    @Test
    void constructorsAndInitializersMayUseTheField() {
        assertThat(account.getBalance()).isEqualTo(2);
        assertThat(new Account<>(account).getBalance()).isEqualTo(2);
        assertThat(account.getOpened()).isEqualTo(101);
    }

    @Test
    void eachOfItsAccessorsMayBothReadAndWrite() {
        assertThat(account.setBalance(9).setBalance(3).getBalance()).isEqualTo(9);
        assertThat(account.isActive()).isTrue();
        assertThat(account.getURL()).isEqualTo("lazy");
    }

    @Test
    void anotherPropertysAccessorIsRefusedEveryTimeAndChangesNothing() {
        assertRefused("balance", account::getDoubleBalance);
        assertRefused("balance", account::getDoubleBalance);
        assertRefused("balance", () -> account.setActive(false));
        assertThat(account.getBalance()).isEqualTo(2);
    }

    @Test
    void theRefusalNamesTheAccessors() {
        assertThatThrownBy(account::getDoubleBalance)
                .hasMessageContaining("not its getter getBalance(), its setter setBalance(long), or a constructor");
    }

    @Test
    void aMethodThatOnlyStartsLikeASetterIsRefused() {
        assertRefused("balance", () -> account.settle(70));
    }

    @Test
    void aSubclassHasNoRights() {
        assertRefused("owner", () -> new Savings(true));
        assertRefused("owner", new Savings(false)::getOwner);
    }

    @Test
    void itHoldsOnAnObjectWhoseConstructorNeverRan() {
        Account<?> bare = Bypass.withoutConstructor(Account.class);

        assertThat(bare.getBalance()).isZero();
        assertRefused("balance", bare::getDoubleBalance);
    }

    @Test
    void enumsRecordsAndLocalAndAnonymousClassesMayHaveSuchFields() {
        class Local {
            @AccessorOnly
            private int size = 1;

            int getSize() {
                return size;
            }
        }
        var anonymous = new Object() {
            @AccessorOnly
            private int size = 2;

            int getSize() {
                return size;
            }
        };
        new Coupon("a");

        assertThat(new Local().getSize() + anonymous.getSize()).isEqualTo(3);
        assertThat(Tier.GOLD.getDiscount()).isEqualTo(5);
        assertThat(Coupon.getPrinted()).isOne();
    }
}
