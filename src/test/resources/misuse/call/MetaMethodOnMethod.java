package call;

import io.holdfast.call.Intercept;
import io.holdfast.call.Meta;

@Intercept(Pass.class)
class MetaMethodOnMethod {
    // expect(check, run): MetaMethodOnMethod.run() has a @Meta that names a method, which only one on a class can do.
    // Remove method = "...", or move it to the class. [meta-method-on-method]
    @Meta(method = "run", key = "k", value = "v")
    void run() {}
}
