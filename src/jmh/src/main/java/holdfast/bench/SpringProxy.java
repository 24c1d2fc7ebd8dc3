package holdfast.bench;

import org.aopalliance.intercept.MethodInterceptor;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.springframework.aop.framework.ProxyFactory;

/** A class proxy, as Spring Boot makes by default, with one interceptor that only proceeds. */
@State(Scope.Thread)
public class SpringProxy {
    public static class Shop {
        private String greeting = "Hello";

        public String greet(String customer) {
            return greeting;
        }
    }

    private final Shop proxy;
    private String customer = "Ada";

    public SpringProxy() {
        ProxyFactory factory = new ProxyFactory(new Shop());
        factory.setProxyTargetClass(true);
        factory.addAdvice((MethodInterceptor) call -> call.proceed());
        proxy = (Shop) factory.getProxy(Shop.class.getClassLoader());
    }

    @Benchmark
    public String call(Crowd crowd) {
        return proxy.greet(customer);
    }
}
