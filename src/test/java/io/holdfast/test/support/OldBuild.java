package io.holdfast.test.support;

import java.io.IOException;
import java.nio.file.Path;

/**
 * What the Holdfast of commit 6659881 made, which is weaving format 1. With that build as {@code OLD}, on JDK 17:
 *
 * <pre>
 * ajc -17 -cp aspectjrt-1.9.27.jar -aspectpath OLD -d out src/old/*.java
 * jar --create --no-manifest --file woven.jar -C out old
 * </pre>
 *
 * <p>With those classes, an {@code ObjectOutputStream} wrote an {@code Account} with the id A-1 and the balance 42.
 */
public final class OldBuild {
    private static final Path FOLDER = Path.of("src/test/resources/format1").toAbsolutePath();

    public static final Path SOURCES = FOLDER.resolve("src");
    public static final Path JAR = FOLDER.resolve("woven.jar");
    public static final Path STREAM = FOLDER.resolve("account.ser");

    /** The same sources as the Holdfast of commit 38f9b52 wove javac's classes, in weaver.jar and in ajc.jar. */
    public static final Path FORMAT_6 = FOLDER.resolveSibling("format6");

    /** As {@link #FORMAT_6}, by the Holdfast of commit a2cc8d0. */
    public static final Path FORMAT_7 = FOLDER.resolveSibling("format7");

    private OldBuild() {}

    /** Copies the classes into a folder, and gives that. */
    public static Path unpack(Path folder) throws IOException {
        return Jars.unpack(JAR, folder);
    }
}
