package lock;

import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;

@Guarded
class ReadsUnguarded {
    class Inner {
        @Reads
        // expect(ajc, check, run): ReadsUnguarded.Inner.size() is @Reads, but its type is not a @Guarded class, so
        // there is no lock to share. Put @Guarded on the class, or remove @Reads. [reads-unguarded]
        int size() {
            return 0;
        }
    }

    interface Sized {
        @Reads
        // expect(ajc, check, run): ReadsUnguarded.Sized.size() is @Reads, but its type is not a @Guarded class, so
        // there is no lock to share. Put @Guarded on the class, or remove @Reads. [reads-unguarded]
        default int size() {
            return 0;
        }
    }
}
