package lock;

import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;

@Guarded
abstract class ReadsNoBody {
    @Reads
    // expect(check, run): ReadsNoBody.size() has no body, and overrides do not inherit @Reads. Move it to the methods
    // that do the reading. [reads-no-body]
    abstract int size();
}
