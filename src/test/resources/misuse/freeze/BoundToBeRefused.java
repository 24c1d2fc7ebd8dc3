package freeze;

import io.holdfast.freeze.Freezable;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Vector;

class BoundToBeRefused {
    static class Holder implements Freezable {
        // expect(check): BoundToBeRefused.Holder.photo cannot be frozen: it is an array, whose elements anyone can
        // assign. Use a List, mark the field @Defensive to give each reader a copy, or mark the field @Shallow to leave
        // its value alone. [cannot-freeze]
        byte[] photo = {};

        // expect(check): BoundToBeRefused.Holder.at cannot be frozen: its class, Date, is not known to be immutable.
        // Use an immutable type, mark the field @Defensive to give each reader a copy, or mark the field @Shallow to
        // leave its value alone. [cannot-freeze]
        Date at = new Date();

        // expect(check): BoundToBeRefused.Holder.names cannot be frozen: it is declared Vector, which has no frozen
        // form. Declare it as Collection, List, Set, Map, Queue, Deque or a sorted kind of these, mark the field
        // @Defensive to give each reader a copy, or mark the field @Shallow to leave its value alone. [cannot-freeze]
        Vector<String> names = new Vector<>();
    }

    static class Base {
        int count;
    }

    // expect(check): BoundToBeRefused.Heir.count cannot be frozen: it is inherited from BoundToBeRefused.Base, where
    // writes are not checked. Make BoundToBeRefused.Base Freezable, or the field final or @Mutable. [cannot-freeze]
    static class Heir extends Base implements Freezable {}

    // expect(check): BoundToBeRefused.Routes cannot be frozen: it extends LinkedHashMap, whose contents Holdfast cannot
    // protect. Hold the LinkedHashMap in a field instead, or remove Freezable or @Immutable from this class and mark
    // the
    // fields that hold it @Defensive. [cannot-freeze]
    static class Routes extends LinkedHashMap<String, String> implements Freezable {
        private static final long serialVersionUID = 1L;
    }
}
