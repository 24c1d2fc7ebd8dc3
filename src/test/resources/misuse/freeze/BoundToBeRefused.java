package freeze;

import io.holdfast.freeze.Freezable;
import java.util.ArrayList;
import java.util.Date;

class BoundToBeRefused {
    static class Holder implements Freezable {
        // expect(check): BoundToBeRefused.Holder.photo cannot be frozen: it is an array, whose elements anyone can
        // assign. Use a List, or mark the field @Shallow to leave its value alone. [cannot-freeze]
        byte[] photo = {};

        // expect(check): BoundToBeRefused.Holder.at cannot be frozen: its class, Date, is not known to be immutable.
        // Use an immutable type, or mark the field @Shallow to leave its value alone. [cannot-freeze]
        Date at = new Date();

        // expect(check): BoundToBeRefused.Holder.names cannot be frozen: it is declared ArrayList, which has no frozen
        // form. Declare it as Collection, List, Set, Map, Queue, Deque or a sorted kind of these, or mark the field
        // @Shallow to leave its value alone. [cannot-freeze]
        ArrayList<String> names = new ArrayList<>();
    }

    static class Base {
        int count;
    }

    // expect(check): BoundToBeRefused.Heir.count cannot be frozen: it is inherited from BoundToBeRefused.Base, where
    // writes are not checked. Make BoundToBeRefused.Base Freezable, or the field final or @Mutable. [cannot-freeze]
    static class Heir extends Base implements Freezable {}
}
