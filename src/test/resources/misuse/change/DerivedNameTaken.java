package change;

import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;

class DerivedNameTaken implements ObservableBean {
    String name = "";

    @Derived
    // expect(check, run): DerivedNameTaken.getName() has the same property name as DerivedNameTaken.name, so one write
    // would fire that property twice. Rename one of them, or remove @Derived. [derived-name-taken]
    String getName() {
        return name.strip();
    }

    static class Twice implements ObservableBean {
        @Derived
        // expect(check, run): DerivedNameTaken.Twice.getTotal() has the same property name as
        // DerivedNameTaken.Twice.total(), so one write would fire that property twice. Rename one of them, or remove
        // @Derived. [derived-name-taken]
        int getTotal() {
            return 1;
        }

        @Derived
        int total() {
            return 2;
        }
    }
}
