package field;

import io.holdfast.field.AccessorOnly;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

class AccessorOnlyLambda {
    @AccessorOnly
    private static long balance;

    // expect(ajc): AccessorOnlyLambda.balance is @AccessorOnly, and this code is not its getter getX() or isX(), its
    // setter setX(value), or a constructor or initializer of its class. Call the accessor, also from a lambda or a
    // nested class. [accessor-only]
    // expect(check): AccessorOnlyLambda.balance is @AccessorOnly, and this code is not its getter getBalance(), its
    // setter setBalance(long), or a constructor or initializer of its class. Call the accessor, also from a lambda or a
    // nested class. [accessor-only]
    static LongSupplier inInitializer = () -> balance;

    AccessorOnlyLambda() {
        // expect(ajc): AccessorOnlyLambda.balance is @AccessorOnly, and this code is not its getter getX() or isX(),
        // its setter setX(value), or a constructor or initializer of its class. Call the accessor, also from a lambda
        // or a nested class. [accessor-only]
        // expect(check): AccessorOnlyLambda.balance is @AccessorOnly, and this code is not its getter getBalance(), its
        // setter setBalance(long), or a constructor or initializer of its class. Call the accessor, also from a lambda
        // or a nested class. [accessor-only]
        new Thread(() -> balance = 0).start();
    }

    long getBalance() {
        // expect(ajc): AccessorOnlyLambda.balance is @AccessorOnly, and this code is not its getter getX() or isX(),
        // its setter setX(value), or a constructor or initializer of its class. Call the accessor, also from a lambda
        // or a nested class. [accessor-only]
        // expect(check): AccessorOnlyLambda.balance is @AccessorOnly, and this code is not its getter getBalance(), its
        // setter setBalance(long), or a constructor or initializer of its class. Call the accessor, also from a lambda
        // or a nested class. [accessor-only]
        inInitializer = () -> balance;
        return new Supplier<Long>() {
            @Override
            public Long get() {
                // expect(ajc): AccessorOnlyLambda.balance is @AccessorOnly, and this code is not its getter getX() or
                // isX(), its setter setX(value), or a constructor or initializer of its class. Call the accessor, also
                // from a lambda or a nested class. [accessor-only]
                // expect(check): AccessorOnlyLambda.balance is @AccessorOnly, and this code is not its getter
                // getBalance(), its setter setBalance(long), or a constructor or initializer of its class. Call the
                // accessor, also from a lambda or a nested class. [accessor-only]
                return balance;
            }
        }.get();
    }
}
