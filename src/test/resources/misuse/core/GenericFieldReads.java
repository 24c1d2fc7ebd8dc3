package core;

import io.holdfast.hook.GetHook;
import io.holdfast.hook.NoHook;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.Map;

class GenericFieldReads {
    abstract static class Hooked<T> implements GetHook {
        public T value;
    }

    // expect(ajc): core.GenericFieldReads.HookedText binds the type variable of a non-private field whose reads
    // Holdfast
    // must replace, and ajc cannot weave the uses of such a field. Make the field private, and add accessors.
    // [generic-field]
    abstract static class HookedText extends Hooked<String> {}

    static class Setting<T> {
        @Store
        Map<String, Object> store;

        @Stored
        T value;
    }

    // expect(ajc): core.GenericFieldReads.TextSetting binds the type variable of a non-private field whose reads
    // Holdfast must replace, and ajc cannot weave the uses of such a field. Make the field private, and add accessors.
    // [generic-field]
    static class TextSetting extends Setting<String> {}

    abstract static class Fine<T> implements GetHook {
        protected T notAProperty;

        @NoHook
        public T exempt;

        public int count;
    }

    abstract static class FineText extends Fine<String> {}
}
