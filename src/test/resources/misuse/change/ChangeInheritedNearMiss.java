package change;

import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.change.Untracked;

class ChangeInheritedNearMiss {
    static class Entity {
        static int count;
        final Object id = new Object();

        @Untracked
        long version;
    }

    static class Order extends Entity implements ObservableBean {
        int quantity;
    }

    static class Draft extends Order implements Tracked {}

    enum Mode implements Tracked {
        ON
    }
}
