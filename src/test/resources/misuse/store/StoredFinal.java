package store;

import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.Map;

class StoredFinal {
    @Store
    Map<String, Object> table;

    @Stored
    final String theme;

    StoredFinal() {
        // expect(ajc, check, run): StoredFinal.theme is final, as record components and interface fields always are,
        // but a @Stored value can change at any time. Remove final or the annotation. [stored-final]
        theme = "light";
    }
}
