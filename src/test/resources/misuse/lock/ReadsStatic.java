package lock;

import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;

@Guarded
class ReadsStatic {
    @Reads
    // expect(ajc, check, run): ReadsStatic.size() is static, and only objects have a lock to share. Remove static or
    // @Reads. [reads-static]
    static int size() {
        return 0;
    }
}
