package lock;

import io.holdfast.lock.Guarded;

@Guarded
// expect(ajc): lock.GuardedExposedField lets other code use a field of a @Guarded object without its lock. Make every
// instance field private or final. [guarded-exposed-field]
class GuardedExposedField {
    // expect(ajc, check, run): GuardedExposedField.count lets other code use a field of a @Guarded object without its
    // lock. Make every instance field private or final. [guarded-exposed-field]
    protected int count = 1;
}
