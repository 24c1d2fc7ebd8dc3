package field;

import io.holdfast.field.AccessorOnly;

class AccessorOnlyOtherClass {
    @AccessorOnly
    private static long balance;

    static class Statement {
        // expect(check): AccessorOnlyOtherClass.balance is @AccessorOnly, and this code is not its getter getBalance(),
        // its setter setBalance(long), or a constructor or initializer of its class. Call the accessor, also from a
        // lambda or a nested class. [accessor-only]
        static long opening = balance;

        Statement() {
            // expect(ajc): AccessorOnlyOtherClass.balance is @AccessorOnly, and this code is not its getter getX() or
            // isX(), its setter setX(value), or a constructor or initializer of its class. Call the accessor, also from
            // a lambda or a nested class. [accessor-only]
            // expect(check): AccessorOnlyOtherClass.balance is @AccessorOnly, and this code is not its getter
            // getBalance(), its setter setBalance(long), or a constructor or initializer of its class. Call the
            // accessor, also from a lambda or a nested class. [accessor-only]
            balance = 0;
        }

        long getBalance() {
            // expect(ajc): AccessorOnlyOtherClass.balance is @AccessorOnly, and this code is not its getter getX() or
            // isX(), its setter setX(value), or a constructor or initializer of its class. Call the accessor, also from
            // a lambda or a nested class. [accessor-only]
            // expect(check): AccessorOnlyOtherClass.balance is @AccessorOnly, and this code is not its getter
            // getBalance(), its setter setBalance(long), or a constructor or initializer of its class. Call the
            // accessor, also from a lambda or a nested class. [accessor-only]
            return balance;
        }
    }
}
