package reactive;

import io.holdfast.cache.Lazy;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;

@Reactive
abstract class ComputedShapes {
    @Computed
    // expect(ajc, check, run): ComputedShapes.total(int) is @Computed, but is not a getter. Make it an instance method
    // with a result and no parameters. [computed-not-getter]
    int total(int tax) {
        return tax;
    }

    @Computed
    // expect(ajc, check, run): ComputedShapes.count() is @Computed, but is not a getter. Make it an instance method
    // with a result and no parameters. [computed-not-getter]
    static int count() {
        return 0;
    }

    @Computed
    // expect(ajc, check, run): ComputedShapes.refresh() is @Computed, but is not a getter. Make it an instance method
    // with a result and no parameters. [computed-not-getter]
    void refresh() {}

    @Lazy
    @Computed
    // expect(check, run): ComputedShapes.kept() is @Computed and also @Lazy, which would keep its result after an input
    // has changed. Remove @Lazy. [computed-cached]
    int kept() {
        return 0;
    }
}
