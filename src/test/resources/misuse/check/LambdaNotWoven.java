package check;

import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;

class LambdaNotWoven {
    interface Job {
        @Initializer
        default void prepare() {}

        @RequiresInit
        void run();
    }

    @RequiresInit
    interface Task extends Runnable {
        @Initializer
        default void prepare() {}
    }

    interface Hooked extends GetHook {
        @Override
        default Object aroundGet(PropertyRead read) {
            return read.proceed();
        }
    }

    interface Secret extends Hooked {
        String getPin();
    }

    interface NoProperty extends Hooked {
        String compute();
    }

    // expect(check): LambdaNotWoven.Job.run() has a rule that is woven into its implementations, and a lambda
    // or method reference cannot be woven. Implement the interface with a class, which may be anonymous.
    // [lambda-not-woven]
    Job job = () -> {};

    // expect(check): Runnable.run() has a rule that is woven into its implementations, and a lambda
    // or method reference cannot be woven. Implement the interface with a class, which may be anonymous.
    // [lambda-not-woven]
    Task task = () -> {};

    // expect(check): LambdaNotWoven.Secret.getPin() has a rule that is woven into its implementations, and a lambda
    // or method reference cannot be woven. Implement the interface with a class, which may be anonymous.
    // [lambda-not-woven]
    Secret secret = this::toString;

    NoProperty plain = () -> "";
    GetHook hook = PropertyRead::proceed;
}
