package io.holdfast.tool.cache;

import io.holdfast.tool.classfile.ClassFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the cache knows of one class.
 *
 * @param whole the digest of the file, which for a class of the input is the compiler's
 * @param declarations the digest of all but its code
 * @param woven the woven class and then its closures. It is empty if weaving changes nothing, and null if not known.
 * @param clean whether the checker had nothing to say about it
 */
record Entry(
        Place place,
        long whole,
        long declarations,
        @Nullable List<byte[]> woven,
        boolean clean) {
    enum Place {
        INPUT,
        CLASS_PATH,
        MISSING
    }

    /** An entry without results. It is the earlier one itself, results and all, if the class has not changed. */
    static Entry of(Place place, @Nullable ClassFile file, @Nullable Entry earlier) {
        Place found = file == null ? Place.MISSING : place;
        long whole = file == null ? 0 : Digest.of(file.bytes());
        return earlier != null && earlier.place == found && earlier.whole == whole
                ? earlier
                : new Entry(found, whole, file == null ? 0 : Digest.ofDeclarations(file), null, false);
    }

    Entry withWoven(@Nullable List<byte[]> files) {
        return new Entry(place, whole, declarations, files, clean);
    }

    Entry withClean(boolean passed) {
        return new Entry(place, whole, declarations, woven, passed);
    }
}
