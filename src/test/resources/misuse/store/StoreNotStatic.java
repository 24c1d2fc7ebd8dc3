package store;

import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.Map;

class StoreNotStatic {
    @Store
    Map<String, Object> table;

    @Stored
    // expect(check, run): StoreNotStatic.theme is @Stored, but its class has no static @Store member to keep it in. Put
    // @Store on a field, or a method without parameters, that gives a Map<String, Object> or a PropertyStore.
    // [store-missing]
    static String theme;
}
