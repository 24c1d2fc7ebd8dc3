package store;

import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.Map;
import java.util.Properties;

class StoreShape {
    static class Unwrapped {
        @Store
        // expect(check, run): StoreShape.Unwrapped.file is a @Store, but has the type Properties. Make it a plain
        // field, or a method without parameters, that gives a Map<String, Object> or a PropertyStore. For Properties
        // and Preferences there is PropertyStore.of. [store-shape]
        Properties file;
    }

    static class Primitive {
        @Store
        // expect(check, run): StoreShape.Primitive.handle is a @Store, but has the type int. Make it a plain field, or
        // a method without parameters, that gives a Map<String, Object> or a PropertyStore. For Properties and
        // Preferences there is PropertyStore.of. [store-shape]
        int handle;
    }

    interface WithParameter {
        @Store
        // expect(check, run): StoreShape.WithParameter.session(String) is a @Store, but has parameters. Make it a plain
        // field, or a method without parameters, that gives a Map<String, Object> or a PropertyStore. For Properties
        // and Preferences there is PropertyStore.of. [store-shape]
        Map<String, Object> session(String user);
    }

    static class InItself {
        @Store
        @Stored
        // expect(check, run): StoreShape.InItself.table is a @Store, but is @Stored itself. Make it a plain field, or a
        // method without parameters, that gives a Map<String, Object> or a PropertyStore. For Properties and
        // Preferences there is PropertyStore.of. [store-shape]
        Map<String, Object> table;
    }
}
