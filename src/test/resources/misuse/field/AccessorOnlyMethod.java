package field;

import io.holdfast.field.AccessorOnly;

class AccessorOnlyMethod<T> {
    @AccessorOnly
    private long balance;

    void deposit(long amount) {
        // expect(ajc): AccessorOnlyMethod.balance is @AccessorOnly, and this code is not its getter getX() or isX(),
        // its setter setX(value), or a constructor or initializer of its class. Call the accessor, also from a lambda
        // or a nested class. [accessor-only]
        // expect(check): AccessorOnlyMethod.balance is @AccessorOnly, and this code is not its getter getBalance(), its
        // setter setBalance(long), or a constructor or initializer of its class. Call the accessor, also from a lambda
        // or a nested class. [accessor-only]
        balance += amount;
    }

    long balance() {
        // expect(ajc): AccessorOnlyMethod.balance is @AccessorOnly, and this code is not its getter getX() or isX(),
        // its setter setX(value), or a constructor or initializer of its class. Call the accessor, also from a lambda
        // or a nested class. [accessor-only]
        // expect(check): AccessorOnlyMethod.balance is @AccessorOnly, and this code is not its getter getBalance(), its
        // setter setBalance(long), or a constructor or initializer of its class. Call the accessor, also from a lambda
        // or a nested class. [accessor-only]
        return balance;
    }

    long getBalance(int scale) {
        // expect(ajc): AccessorOnlyMethod.balance is @AccessorOnly, and this code is not its getter getX() or isX(),
        // its setter setX(value), or a constructor or initializer of its class. Call the accessor, also from a lambda
        // or a nested class. [accessor-only]
        // expect(check): AccessorOnlyMethod.balance is @AccessorOnly, and this code is not its getter getBalance(), its
        // setter setBalance(long), or a constructor or initializer of its class. Call the accessor, also from a lambda
        // or a nested class. [accessor-only]
        return balance * scale;
    }
}
