package forward;

import io.holdfast.forward.Forwardable;

class ForwardGenericField {
    static class Entity<I> implements Forwardable {
        I id;
    }

    static class Person<I> extends Entity<I> {}

    // expect(ajc): forward.ForwardGenericField.Customer binds the type variable of a non-private field whose reads
    // Holdfast must replace, and ajc cannot weave the uses of such a field. Make the field private, and add accessors.
    // [generic-field]
    static class Customer extends Person<Long> {}

    static class Ranked<R extends Comparable<R>> implements Forwardable {
        protected R rank;
    }

    // expect(ajc): forward.ForwardGenericField.Seller binds the type variable of a non-private field whose reads
    // Holdfast must replace, and ajc cannot weave the uses of such a field. Make the field private, and add accessors.
    // [generic-field]
    static final class Seller extends Ranked<String> {}

    static class Shelf<T> implements Forwardable {
        T[] items;
    }

    // expect(ajc): forward.ForwardGenericField.Labels binds the type variable of a non-private field whose reads
    // Holdfast must replace, and ajc cannot weave the uses of such a field. Make the field private, and add accessors.
    // [generic-field]
    static class Labels extends Shelf<String> {}
}
