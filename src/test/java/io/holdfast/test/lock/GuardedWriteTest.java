package io.holdfast.test.lock;

import static io.holdfast.test.lock.Held.assertReleased;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.field.WriteOnce;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Locks;
import io.holdfast.lock.Reads;
import io.holdfast.test.support.Bypass;
import io.holdfast.test.support.Threads;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class GuardedWriteTest {
    @Guarded
    static class Account implements Cloneable, Serializable {
        private static final long serialVersionUID = 1L;
        private static int lookups;

        private long balance = 1;
        private transient String note;

        @WriteOnce
        private String owner;

        Account() {}

        Account(long opening) {
            this();
            deposit(opening);
            reset(opening);
        }

        static Account open(long opening) {
            Account account = new Account();
            account.balance = opening;
            account.note = "opened";
            return account;
        }

        void deposit(long amount) {
            balance += amount;
        }

        @Reads
        long balance() {
            lookups++;
            return balance;
        }

        @Reads
        String note() {
            return note;
        }

        @Reads
        void sneak(long amount) {
            reset(amount);
        }

        @Reads
        void sneakOwner() {
            owner = "sneak";
        }

        void own(String name) {
            owner = name;
        }

        void credit(Account other) {
            other.balance++;
        }

        void creditLocked(Account other) {
            Locks.write(other, () -> other.balance++);
        }

        Runnable later() {
            return () -> balance++;
        }

        Runnable laterInner() {
            return new Runnable() {
                @Override
                public void run() {
                    balance++;
                }
            };
        }

        void now(Runnable step) {
            step.run();
        }

        private void reset(long amount) {
            balance = amount;
        }

        @Reads
        @Override
        public Account clone() throws CloneNotSupportedException {
            Account copy = (Account) super.clone();
            copy.note = "cloned";
            return copy;
        }

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            note = "read";
        }
    }

    static class Savings extends Account {
        private static final long serialVersionUID = 1L;

        private int rate;

        Savings() {
            super(5);
            rate = 2;
        }

        @Reads
        int raise() {
            return ++rate;
        }
    }

    static class Hasty extends Account {
        private static final long serialVersionUID = 1L;

        Hasty() {
            sneak(3);
        }
    }

    private final Account account = new Account();

    @Test
    void aWriteWhileOnlyReadingIsRefusedAndChangesNothing() {
        assertThatThrownBy(() -> account.sneak(4711))
                .isExactlyInstanceOf(ViolationException.class)
                .hasMessageStartingWith("GuardedWriteTest.Account.balance is written while this thread is only reading")
                .hasMessageNotContaining("4711");

        assertThat(account.balance()).isOne();
        assertReleased(account);
    }

    @Test
    void soIsOneToASubclassFieldOrFromAConstructor() {
        assertThatThrownBy(new Savings()::raise)
                .hasMessageStartingWith("GuardedWriteTest.Savings.rate is written while");
        assertThatThrownBy(Hasty::new).hasMessageContaining("only reading");
    }

    @Test
    void aRefusedWriteDoesNotSpendAWriteOnce() {
        assertThatThrownBy(account::sneakOwner).hasMessageContaining("only reading");

        account.own("Ada");
        assertThat(account.owner).isEqualTo("Ada");
    }

    @Test
    void aReaderInsideAWriterMayWrite() {
        Locks.write(account, () -> account.sneak(7));

        assertThat(account.balance()).isEqualTo(7);
    }

    @Test
    void staticFieldsAreNotGuarded() {
        int before = Account.lookups;

        account.balance();

        assertThat(Account.lookups).isEqualTo(before + 1);
    }

    @Test
    void aWriteToAnotherObjectNeedsThatObjectsLock() {
        account.deposit(1);

        assertUnlocked(() -> new Account().credit(account));
        new Account().creditLocked(account);

        assertThat(account.balance()).isEqualTo(3);
    }

    @Test
    void codeThatRunsLaterHasNoLock() {
        assertUnlocked(account.later()::run);
        assertUnlocked(account.laterInner()::run);

        account.now(account.later());
        account.now(account.laterInner());
        assertThat(account.balance()).isEqualTo(3);
    }

    @Test
    void anotherThreadsLockDoesNotCount() {
        Runnable write = account.later();

        assertUnlocked(() -> account.now(() -> Threads.elsewhere(() -> {
            write.run();
            return 0;
        })));
    }

    @Test
    void constructorsWriteFreelyAlsoAfterCallingMethods() {
        assertThat(new Account(9).balance()).isEqualTo(9);
        assertThat(new Savings().balance()).isEqualTo(5);
    }

    @Test
    void factoriesClonesAndDeserializationMaySetAnObjectUp() throws Exception {
        account.deposit(1);

        assertThat(Account.open(3).note()).isEqualTo("opened");
        assertThat(account.clone().note()).isEqualTo("cloned");
        assertThat(Bypass.reserialize(account).note()).isEqualTo("read");
        assertReleased(Account.open(3));
    }

    @Test
    void setUpEndsWhenTheLockIsFirstTakenAfterConstruction() {
        Account fresh = new Account(2);
        fresh.balance = 3;

        assertThat(fresh.balance()).isEqualTo(3);
        assertUnlocked(() -> fresh.balance = 4);
    }

    @Test
    void onlyOneThreadMaySetAnObjectUp() {
        Account fresh = Account.open(3);

        assertUnlocked(() -> Threads.elsewhere(() -> fresh.balance++));
        assertThat(fresh.balance()).isEqualTo(3);
    }

    @Test
    void aWriteThroughNullFailsAsUsual() {
        assertThatThrownBy(() -> account.credit(null)).isInstanceOf(NullPointerException.class);
    }

    private static void assertUnlocked(ThrowingCallable write) {
        assertThatThrownBy(write)
                .isExactlyInstanceOf(ViolationException.class)
                .hasMessageStartingWith("GuardedWriteTest.Account.balance is written without the lock")
                .hasMessageContaining("Locks.write");
    }
}
