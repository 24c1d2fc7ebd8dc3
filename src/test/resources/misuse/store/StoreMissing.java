package store;

import io.holdfast.store.Stored;

class StoreMissing {
    @Stored
    // expect(check, run): StoreMissing.theme is @Stored, but its class has no @Store member to keep it in. Put @Store
    // on a field, or a method without parameters, that gives a Map<String, Object> or a PropertyStore. [store-missing]
    String theme;
}
