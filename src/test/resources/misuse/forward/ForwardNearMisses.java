package forward;

import io.holdfast.forward.Forwardable;

class ForwardNearMisses {
    static class Stateless {
        static int created;

        String describe() {
            return "plain";
        }
    }

    static class Customer extends Stateless implements Forwardable {
        String name;

        private native void flush();

        enum Kind {
            PERSON
        }
    }

    static class Member extends Customer {}

    static class Entity<I> implements Forwardable {
        java.util.List<I> aliases;
        long[] visits;
        int version;
        private I id;
    }

    static class Seller extends Entity<Long> {}

    interface Mergeable extends Forwardable {}

    record Sku(String code) implements Mergeable {}
}
