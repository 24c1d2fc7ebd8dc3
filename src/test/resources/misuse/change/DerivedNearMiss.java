package change;

import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Untracked;
import java.util.function.Consumer;

class DerivedNearMiss {
    interface Priced extends ObservableBean {
        @Derived
        int getTotal();
    }

    static class Line implements Priced {
        @Untracked
        int total;

        @Override
        public int getTotal() {
            return total;
        }

        void addPropertyChangeListener(Consumer<String> overload) {
            addPropertyChangeListener(
                    (java.beans.PropertyChangeEvent event) -> overload.accept(event.getPropertyName()));
        }
    }
}
