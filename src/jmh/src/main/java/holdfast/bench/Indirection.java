package holdfast.bench;

import io.holdfast.forward.Forwardable;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Values that live somewhere else: in a store, or in the object that survived a merge. */
@State(Scope.Thread)
public class Indirection {
    static class Session {
        @Store
        private final Map<String, Object> attributes = new HashMap<>();

        @Stored
        private String user = "guest";

        String user() {
            return user;
        }

        void setUser(String user) {
            this.user = user;
        }
    }

    static class SessionByHand {
        private final Map<String, Object> attributes = new HashMap<>();

        String user() {
            return (String) attributes.getOrDefault("user", "guest");
        }

        void setUser(String user) {
            attributes.put("user", user);
        }
    }

    static class Account implements Forwardable {
        private int balance;

        int balance() {
            return balance;
        }
    }

    static class AccountByHand {
        private volatile AccountByHand survivor;
        private int balance;

        int balance() {
            AccountByHand next = survivor;
            return next == null ? balance : next.balance();
        }
    }

    private final Session session = new Session();
    private final SessionByHand sessionByHand = new SessionByHand();
    private final Account account = new Account();
    private final AccountByHand accountByHand = new AccountByHand();
    private String user = "ada";

    public Indirection() {
        session.setUser(user);
        sessionByHand.setUser(user);
    }

    @Benchmark
    public String storedRead(Crowd crowd) {
        return session.user();
    }

    @Benchmark
    public String storedReadByHand() {
        return sessionByHand.user();
    }

    @Benchmark
    public void storedWrite(Crowd crowd) {
        session.setUser(user);
    }

    @Benchmark
    public void storedWriteByHand() {
        sessionByHand.setUser(user);
    }

    @Benchmark
    public int forwardable(Crowd crowd) {
        return account.balance();
    }

    @Benchmark
    public int forwardableByHand() {
        return accountByHand.balance();
    }
}
