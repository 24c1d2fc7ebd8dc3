package store;

import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.Map;

class StoreUnused {
    @Store
    Map<String, Object> table;

    @Stored
    int width;

    static class InSession extends StoreUnused {
        @Store
        // expect(check, run): StoreUnused.InSession.session is a @Store that no field uses: the inherited
        // StoreUnused.width stays in StoreUnused.table. Make that one a method and override it, or remove the
        // annotation. [store-unused]
        Map<String, Object> session;
    }
}
