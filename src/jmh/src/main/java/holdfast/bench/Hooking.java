package holdfast.bench;

import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

@State(Scope.Thread)
public class Hooking {
    static class Customer implements GetHook, SetHook {
        private String name = "Ada";

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        @Override
        public Object aroundGet(PropertyRead read) {
            return read.proceed();
        }

        @Override
        public void aroundSet(PropertyWrite write) {
            write.proceed();
        }
    }

    /** What the hook's own code reads on the same object and thread fires no hook, and what the getter's body reads does. */
    static class CustomerByHand {
        private static final ThreadLocal<Object> IN_HOOK = new ThreadLocal<>();

        private String name = "Ada";

        public String getName() {
            return IN_HOOK.get() == this ? name : within(this, () -> aroundGet(() -> within(null, () -> name)));
        }

        String aroundGet(Supplier<String> read) {
            return read.get();
        }

        private static String within(Object hooked, Supplier<String> step) {
            Object outer = IN_HOOK.get();
            IN_HOOK.set(hooked);
            try {
                return step.get();
            } finally {
                IN_HOOK.set(outer);
            }
        }
    }

    private final Customer customer = new Customer();
    private final CustomerByHand byHand = new CustomerByHand();
    private String name = "Grace";

    @Benchmark
    public String get(Crowd crowd) {
        return customer.getName();
    }

    @Benchmark
    public void set(Crowd crowd) {
        customer.setName(name);
    }

    @Benchmark
    public String getByHand() {
        return byHand.getName();
    }
}
