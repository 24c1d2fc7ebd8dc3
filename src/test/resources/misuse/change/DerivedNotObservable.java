package change;

import io.holdfast.change.Derived;
import io.holdfast.change.Tracked;

class DerivedNotObservable implements Tracked {
    @Derived
    // expect(ajc, check, run): DerivedNotObservable.getTotal() is @Derived, but its type is not an ObservableBean, so
    // it never fires. Implement ObservableBean, or remove the annotation. [derived-not-observable]
    int getTotal() {
        return 0;
    }
}
