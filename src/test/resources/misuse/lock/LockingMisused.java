package lock;

import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;
import io.holdfast.lock.Unguarded;
import io.holdfast.lock.Writes;

class LockingMisused {
    static class Plain {
        @Writes
        // expect(ajc, check, run): LockingMisused.Plain.add() is @Writes, but its type is not a @Guarded class, so
        // there is no lock to take. Put @Guarded on the class, or remove @Writes. [writes-unguarded]
        private void add() {}
    }

    @Guarded
    abstract static class Stock {
        @Writes
        // expect(ajc, check, run): LockingMisused.Stock.reset() is static, and only objects have a lock. Remove static,
        // or the @Writes or @Unguarded. [locking-static]
        static void reset() {}

        @Unguarded
        // expect(check, run): LockingMisused.Stock.count() has no body, and overrides do not inherit @Writes or
        // @Unguarded. Move the annotation to the methods that do the work. [locking-no-body]
        abstract int count();

        @Reads
        @Unguarded
        // expect(ajc, check, run): LockingMisused.Stock.peek() has more than one of @Reads, @Writes and @Unguarded.
        // Keep one. [locking-conflict]
        void peek() {}

        @Unguarded
        native int exempt();
    }
}
