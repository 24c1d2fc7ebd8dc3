package call;

import io.holdfast.call.Meta;

class MetaUnused {
    // expect(check, run): MetaUnused.run() has @Meta, but no interceptor runs there to read it. Add @Intercept, or
    // remove @Meta. [meta-unused]
    @Meta(key = "queue", value = "slow")
    void run() {}

    // expect(check, run): MetaUnused.Job has @Meta, but no interceptor runs there to read it. Add @Intercept, or remove
    // @Meta. [meta-unused]
    @Meta(key = "queue", value = "slow")
    static class Job {}
}
