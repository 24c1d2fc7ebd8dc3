package call;

import io.holdfast.call.Intercept;

class InterceptEmpty {
    // expect(check, run): InterceptEmpty.run() has an @Intercept that lists no interceptor, which would not switch off
    // inherited ones either. List one, or remove the annotation. [intercept-empty]
    @Intercept({})
    void run() {}
}
