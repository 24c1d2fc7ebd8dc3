package change;

import io.holdfast.change.Deep;
import io.holdfast.change.Tracked;
import io.holdfast.store.Store;
import java.util.ArrayList;
import java.util.Map;

class DeepType implements Tracked {
    static class Plain {}

    @Deep
    ArrayList<String> items;

    @Deep
    Plain plain;

    @Deep
    Object maybeAChild;

    @Deep
    @Store
    Map<String, Object> values;

    DeepType() {
        // expect(check, run): DeepType.items is @Deep, but the changes inside its type, ArrayList, cannot be seen.
        // Declare the field as one of the JDK's collection interfaces, such as List, or as a type that is Tracked or an
        // ObservableBean. [deep-type]
        items = null;
        // expect(check, run): DeepType.plain is @Deep, but the changes inside its type, DeepType.Plain, cannot be seen.
        // Declare the field as one of the JDK's collection interfaces, such as List, or as a type that is Tracked or an
        // ObservableBean. [deep-type]
        plain = null;
        // expect(check, run): DeepType.values is @Deep, but is a store or is kept in one, where it can change unseen.
        // Remove @Deep. [deep-stored]
        values = null;
    }
}
