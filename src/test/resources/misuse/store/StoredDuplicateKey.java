package store;

import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.Map;

class StoredDuplicateKey {
    @Store
    Map<String, Object> table;

    @Stored
    int width;

    static class Tall extends StoredDuplicateKey {
        @Stored(key = "width")
        // expect(check, run): StoredDuplicateKey.Tall.height has the key "width", as StoredDuplicateKey.width has in
        // the same store, so each would overwrite the other. Give one of them another key. [stored-duplicate-key]
        int height;
    }
}
