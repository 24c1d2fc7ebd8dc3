package holdfast.bench;

import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.call.Redirect;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

@State(Scope.Thread)
public class Calling {
    public static class PassThrough implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            return call.proceed();
        }
    }

    static class Shop {
        private String greeting = "Hello";
        private boolean closed;

        @Intercept(PassThrough.class)
        String greet(String customer) {
            return greeting;
        }

        @Redirect(when = "closed", to = "apologize")
        String serve(String customer) {
            return greeting;
        }

        String apologize(String customer) {
            return customer;
        }
    }

    static class ShopByHand {
        private String greeting = "Hello";
        private boolean closed;

        String greet(String customer) {
            return intercept(() -> greeting);
        }

        String serve(String customer) {
            return closed ? customer : greeting;
        }

        private static String intercept(Supplier<String> call) {
            return call.get();
        }
    }

    private final Shop shop = new Shop();
    private final ShopByHand byHand = new ShopByHand();
    private String customer = "Ada";

    @Benchmark
    public String intercepted(Crowd crowd) {
        return shop.greet(customer);
    }

    @Benchmark
    public String interceptedByHand() {
        return byHand.greet(customer);
    }

    @Benchmark
    public String redirectOff(Crowd crowd) {
        return shop.serve(customer);
    }

    @Benchmark
    public String redirectOffByHand() {
        return byHand.serve(customer);
    }
}
