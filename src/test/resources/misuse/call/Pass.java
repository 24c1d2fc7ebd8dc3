package call;

import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;

/** The interceptor of the other samples. */
class Pass implements Interceptor {
    @Override
    public Object intercept(Invocation call) throws Throwable {
        return call.proceed();
    }
}
