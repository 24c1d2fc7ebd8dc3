package call;

import io.holdfast.call.Intercept;
import io.holdfast.call.Meta;

@Intercept(Pass.class)
@Meta(method = "stop", key = "queue", value = "a")
class MetaDuplicateKey {
    // expect(check, run): MetaDuplicateKey.run() is given the @Meta key "queue" twice, so one value would be lost.
    // Remove one. [meta-duplicate-key]
    @Meta(key = "queue", value = "a")
    @Meta(key = "queue", value = "a")
    void run() {}

    // expect(check, run): MetaDuplicateKey.stop() is given the @Meta key "queue" twice, so one value would be lost.
    // Remove one. [meta-duplicate-key]
    @Meta(key = "queue", value = "b")
    void stop() {}

    // expect(check, run): MetaDuplicateKey.Sub is given the @Meta key "k" twice, so one value would be lost. Remove
    // one. [meta-duplicate-key]
    @Meta(method = "run", key = "k", value = "a")
    @Meta(method = "run", key = "k", value = "b")
    static class Sub extends MetaDuplicateKey {}
}
