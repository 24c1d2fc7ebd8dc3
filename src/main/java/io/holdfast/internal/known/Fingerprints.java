package io.holdfast.internal.known;

import io.holdfast.internal.model.Marks;
import io.holdfast.internal.model.Packages;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.ClassFiles;
import java.util.function.Function;
import java.util.zip.CRC32;

/**
 * Tells whether a class still has the supertypes that the weaver judged it with. A library can be upgraded after the
 * build, and a tool can rename classes or add an interface. The weaver's facts about the class may be wrong then.
 *
 * <p>A fingerprint is a hash of the weaving format, the class's name and checksum, and the fingerprints of its direct
 * supertypes. A class that has {@linkplain KnownClass described itself} supplies the checksum of its file as it was
 * before weaving. For an interface or any other class, the file that it was loaded from is read. The JDK's types and
 * Holdfast's count by name alone.
 */
public final class Fingerprints {
    private Fingerprints() {}

    /** Starts the fingerprint of the class with this binary name. */
    public static int start(String name, int checksum) {
        return add(add(Marks.CURRENT_FORMAT, name.hashCode()), checksum);
    }

    /**
     * Adds the fingerprint of the next supertype: the superclass, unless that is {@code Object}, and then the
     * interfaces.
     */
    public static int add(int fingerprint, int supertype) {
        return Integer.rotateLeft(fingerprint * 0x9E3779B9, 13) ^ supertype;
    }

    /** Tells whether a type's fingerprint is just the hash code of its name. */
    public static boolean countsByName(String name) {
        return name.startsWith("java.") || Packages.isOfLibrary(name);
    }

    /**
     * The checksum that a woven class supplies for itself, from its file before weaving. It differs from the
     * {@link #checksum} of that file, so that a subclass notices if the unwoven class takes the woven one's place.
     */
    public static int checksumOfCompiled(byte[] classFile) {
        return ~checksum(classFile);
    }

    public static int checksum(byte[] classFile) {
        CRC32 sum = new CRC32();
        sum.update(classFile);
        return (int) sum.getValue();
    }

    static int of(Class<?> type, int checksum) {
        int fingerprint = start(type.getName(), checksum);
        Class<?> superclass = type.getSuperclass();
        if (superclass != null && superclass != Object.class) {
            fingerprint = add(fingerprint, ofSupertype(superclass));
        }
        for (Class<?> parent : type.getInterfaces()) {
            fingerprint = add(fingerprint, ofSupertype(parent));
        }
        return fingerprint;
    }

    private static int ofSupertype(Class<?> type) {
        if (countsByName(type.getName())) {
            return type.getName().hashCode();
        }
        KnownClass known = type.isInterface() ? null : KnownClass.of(type);
        return known != null ? known.fingerprint() : OfFile.CACHE.get(type);
    }

    /** The fingerprints of the supertypes that do not describe themselves. */
    private static final class OfFile implements Function<Class<?>, Integer> {
        static final ClassCache<Integer> CACHE = new ClassCache<>(new OfFile());

        @Override
        public Integer apply(Class<?> type) {
            return of(type, checksumOfFile(type));
        }

        /**
         * Gives 0 if the file cannot be read. The subtypes' fingerprints then do not match, so reflection judges them.
         */
        private static int checksumOfFile(Class<?> type) {
            byte[] file = ClassFiles.ownIfReadable(type);
            return file == null ? 0 : checksum(file);
        }
    }
}
