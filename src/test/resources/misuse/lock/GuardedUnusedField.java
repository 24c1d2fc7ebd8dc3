package lock;

import io.holdfast.lock.Guarded;

class GuardedUnusedField {
    @Guarded
    static class Base<T> {}

    // expect(ajc): lock.GuardedUnusedField.Sub lets other code use a field of a @Guarded object without its lock. Make
    // every instance field private or final. [guarded-exposed-field]
    static class Sub<T> extends Base<T> {
        // expect(check, run): GuardedUnusedField.Sub.value lets other code use a field of a @Guarded object without its
        // lock. Make every instance field private or final. [guarded-exposed-field]
        T value;
    }
}
