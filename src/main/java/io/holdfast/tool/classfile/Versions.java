package io.holdfast.tool.classfile;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the versions of a class in a multi-release jar.
 *
 * @param prefixes the folders to look in, in order
 */
public record Versions(List<String> prefixes) {
    /** The first class of a name is the one that others see, and that should be the base version. */
    public static final Comparator<String> BASE_FIRST =
            Comparator.comparingInt(Versions::of).thenComparing(Comparator.naturalOrder());

    static final Versions NONE = new Versions(List.of(""));

    private static final String FOLDER = "META-INF/versions/";
    private static final Pattern VERSIONED = Pattern.compile(FOLDER + "(\\d{1,4})/");

    /** The Java version that the file at this path is for, or 0 for the base version. */
    public static int of(String path) {
        Matcher versioned = VERSIONED.matcher(path);
        return versioned.lookingAt() ? Integer.parseInt(versioned.group(1)) : 0;
    }

    /** Chooses as this JVM would. A class that exists only for a later one is still better than none. */
    static Versions in(byte[] manifest, Stream<String> paths) {
        if (!isMultiRelease(manifest)) {
            return NONE;
        }
        List<String> prefixes = new ArrayList<>(NONE.prefixes);
        paths.map(Versions::of)
                .filter(version -> version > 0)
                .distinct()
                .sorted()
                .forEach(version -> prefixes.add(
                        version <= Runtime.version().feature() ? 0 : prefixes.size(), FOLDER + version + "/"));
        return new Versions(List.copyOf(prefixes));
    }

    @Nullable
    ClassFile find(String path, Function<String, @Nullable ClassFile> exactly) {
        for (String prefix : prefixes) {
            ClassFile found = exactly.apply(prefix + path);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static boolean isMultiRelease(byte[] manifest) {
        try {
            return Boolean.parseBoolean(new Manifest(new ByteArrayInputStream(manifest))
                    .getMainAttributes()
                    .getValue(Attributes.Name.MULTI_RELEASE));
        } catch (IOException malformed) {
            // A JVM loads the base version from such a jar.
            return false;
        }
    }
}
