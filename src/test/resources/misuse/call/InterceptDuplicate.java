package call;

import io.holdfast.call.Intercept;

class InterceptDuplicate {
    // expect(check, run): InterceptDuplicate.run() lists the interceptor Pass twice, but it runs once per call. List it
    // once. [intercept-duplicate]
    @Intercept({Pass.class, Pass.class})
    void run() {}
}
