package call;

import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;

class InterceptConstructor {
    static class Retry extends Pass {
        Retry(int times) {}

        Retry(String times) {}
    }

    class Inner extends Pass {}

    enum Single implements Interceptor {
        INSTANCE;

        @Override
        public Object intercept(Invocation call) {
            return null;
        }
    }

    // expect(check, run): InterceptConstructor.retried() lists the interceptor InterceptConstructor.Retry, which has
    // only InterceptConstructor.Retry(String), InterceptConstructor.Retry(int). Use a concrete class, static if it is
    // nested, with a constructor without parameters. Or let it implement SuppliedInterceptor, and pass one to
    // Interceptor.supply. [intercept-constructor]
    @Intercept(Retry.class)
    void retried() {}

    // expect(check, run): InterceptConstructor.inner() lists the interceptor InterceptConstructor.Inner, which has only
    // InterceptConstructor.Inner(InterceptConstructor). Use a concrete class, static if it is nested, with a
    // constructor without parameters. Or let it implement SuppliedInterceptor, and pass one to Interceptor.supply.
    // [intercept-constructor]
    @Intercept(Inner.class)
    void inner() {}

    // expect(check, run): InterceptConstructor.single() lists the interceptor InterceptConstructor.Single, which is an
    // enum. Use a concrete class, static if it is nested, with a constructor without parameters. Or let it implement
    // SuppliedInterceptor, and pass one to Interceptor.supply. [intercept-constructor]
    @Intercept(Single.class)
    void single() {}

    // expect(check, run): InterceptConstructor.bare() lists the interceptor Interceptor, which is abstract. Use a
    // concrete class, static if it is nested, with a constructor without parameters. Or let it implement
    // SuppliedInterceptor, and pass one to Interceptor.supply. [intercept-constructor]
    @Intercept(Interceptor.class)
    void bare() {}
}
