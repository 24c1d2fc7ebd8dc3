package field;

import io.holdfast.field.AccessorOnly;

class AccessorOnlyMethod<T> {
    @AccessorOnly
    private long balance;

    void deposit(long amount) {
        // expect(ajc, check): AccessorOnlyMethod.balance is @AccessorOnly, and this code is not its getter, its setter,
        // or a constructor or initializer of its class. Call the accessor, also from a lambda or a nested class.
        // [accessor-only]
        balance += amount;
    }

    long balance() {
        // expect(ajc, check): AccessorOnlyMethod.balance is @AccessorOnly, and this code is not its getter, its setter,
        // or a constructor or initializer of its class. Call the accessor, also from a lambda or a nested class.
        // [accessor-only]
        return balance;
    }

    long getBalance(int scale) {
        // expect(ajc, check): AccessorOnlyMethod.balance is @AccessorOnly, and this code is not its getter, its setter,
        // or a constructor or initializer of its class. Call the accessor, also from a lambda or a nested class.
        // [accessor-only]
        return balance * scale;
    }
}
