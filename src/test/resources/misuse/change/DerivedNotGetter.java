package change;

import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;

class DerivedNotGetter implements ObservableBean {
    @Derived
    // expect(ajc, check, run): DerivedNotGetter.getTotal(int) is @Derived, but is not a getter. Make it an instance
    // method with a result and no parameters. [derived-not-getter]
    int getTotal(int tax) {
        return tax;
    }

    @Derived
    // expect(ajc, check, run): DerivedNotGetter.getCount() is @Derived, but is not a getter. Make it an instance
    // method with a result and no parameters. [derived-not-getter]
    static int getCount() {
        return 0;
    }

    @Derived
    // expect(ajc, check, run): DerivedNotGetter.refresh() is @Derived, but is not a getter. Make it an instance
    // method with a result and no parameters. [derived-not-getter]
    void refresh() {}
}
