package io.holdfast.internal.known;

import io.holdfast.internal.model.Marks;
import io.holdfast.internal.model.Packages;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.ClassFiles;
import java.io.IOException;
import java.util.function.Function;
import java.util.zip.CRC32;

/**
 * Tells whether a class still has the supertypes that the weaver judged it with. A library can be upgraded after the
 * build, and a tool can rename classes or add an interface. The weaver's facts about the class may be wrong then.
 *
 * <p>A fingerprint covers the weaving format, the class's name and checksum, and the fingerprints of its direct
 * supertypes. A class that has {@linkplain KnownClass described itself} gives the checksum of its compiled form. For an
 * interface or any other class it is that of the file that it was loaded from. The JDK's types and Holdfast's count by name alone.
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
     * What a class that describes itself gives. It must differ from {@link #checksum}, which the same class has if it is not
     * woven.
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

        /** Without the class's own file this gives what nobody expects, so its subtypes are judged by reflection. */
        private static int checksumOfFile(Class<?> type) {
            try {
                byte[] file = ClassFiles.own(type);
                return file == null ? 0 : checksum(file);
            } catch (IOException | SecurityException unreadable) {
                return 0;
            }
        }
    }
}
