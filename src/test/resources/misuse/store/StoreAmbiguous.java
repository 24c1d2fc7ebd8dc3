package store;

import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.Map;

abstract class StoreAmbiguous {
    @Store
    Map<String, Object> table;

    @Stored
    // expect(check, run): StoreAmbiguous.theme could be kept in any of StoreAmbiguous.session() and
    // StoreAmbiguous.table. Leave @Store on one of them. [store-ambiguous]
    String theme;

    @Store
    abstract PropertyStore session();
}
