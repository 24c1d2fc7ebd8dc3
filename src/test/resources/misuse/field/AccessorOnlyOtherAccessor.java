package field;

import io.holdfast.field.AccessorOnly;

class AccessorOnlyOtherAccessor {
    @AccessorOnly
    protected long balance;

    boolean isOverdrawn() {
        // expect(check): AccessorOnlyOtherAccessor.balance is @AccessorOnly, and this code is not its getter
        // getBalance(), its setter setBalance(long), or a constructor or initializer of its class. Call the accessor,
        // also from a lambda or a nested class. [accessor-only]
        return balance < 0;
    }

    static class Savings extends AccessorOnlyOtherAccessor {
        Savings() {
            // expect(check): AccessorOnlyOtherAccessor.balance is @AccessorOnly, and this code is not its getter
            // getBalance(), its setter setBalance(long), or a constructor or initializer of its class. Call the
            // accessor, also from a lambda or a nested class. [accessor-only]
            balance = 1;
        }
    }
}
