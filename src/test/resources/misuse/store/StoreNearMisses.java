package store;

import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.HashMap;
import java.util.Map;

class StoreNearMisses {
    abstract static class OnlyAStore {
        @Store
        abstract Map<String, Object> table();
    }

    abstract static class Inherits extends OnlyAStore {
        @Stored
        int width;
    }

    static class RepeatsTheAnnotation extends Inherits {
        @Store
        @Override
        HashMap<String, Object> table() {
            return new HashMap<>();
        }
    }

    static class SameKeyInTwoStores {
        @Store
        static PropertyStore global;

        @Stored(key = "width")
        static int defaultWidth;

        @Store
        PropertyStore own;

        @Stored
        int width;
    }

    static class OnlyPrivate<T> {
        @Store
        private Map<String, Object> table;

        @Stored
        private T value = null;
    }
}
