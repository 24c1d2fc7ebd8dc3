package io.holdfast.internal.reflect;

import io.holdfast.internal.model.ConstantPool;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.Enumeration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the file of a loaded class.
 *
 * <p>Asking the class for its file is not enough. Many plug-in loaders define their own classes first, but ask their
 * parent first for a resource. They then answer with the file of another version of the class.
 */
public final class ClassFiles {
    private ClassFiles() {}

    /** Reads the file of a loaded class. Gives nothing if its loader hands out no such file. */
    public static <T> Optional<T> read(Class<?> type, ConstantPool.Reader<T> reader) {
        return Optional.ofNullable(likeliest(type)).map(file -> ConstantPool.read(file, reader));
    }

    /** The resource name of a class's file. */
    public static String pathOf(Class<?> type) {
        return "/".concat(type.getName().replace('.', '/')).concat(".class");
    }

    /** The file in the very jar or folder that the class came from, or null if there is no telling. */
    public static byte @Nullable [] own(Class<?> type) throws IOException {
        String path = pathOf(type);
        ClassLoader loader = type.getClassLoader();
        // A named module looks only into itself.
        if (loader == null || type.getModule().isNamed()) {
            return readAll(type.getResourceAsStream(path));
        }
        CodeSource source = type.getProtectionDomain().getCodeSource();
        URL home = source == null ? null : source.getLocation();
        if (home == null) {
            return null;
        }
        if (isIn(home, type.getResource(path), path)) {
            return readAll(type.getResourceAsStream(path));
        }
        for (Enumeration<URL> all = loader.getResources(path.substring(1)); all.hasMoreElements(); ) {
            URL file = all.nextElement();
            if (isIn(home, file, path)) {
                URLConnection connection = file.openConnection();
                // A cached connection would keep the jar open after its loader is closed.
                connection.setUseCaches(false);
                return readAll(connection.getInputStream());
            }
        }
        return null;
    }

    /** The class's {@linkplain #own own} file, or null if there is no telling or it cannot be read. */
    public static byte @Nullable [] ownIfReadable(Class<?> type) {
        try {
            return own(type);
        } catch (IOException | SecurityException unreadable) {
            return null;
        }
    }

    /** The class's {@linkplain #own own} file, or else whichever its loader hands out, or null. */
    public static byte @Nullable [] likeliest(Class<?> type) {
        try {
            byte[] own = own(type);
            return own != null ? own : readAll(type.getResourceAsStream(pathOf(type)));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the class file of " + type.getName(), e);
        }
    }

    /** Tells whether a class file has this ASCII text among its names and constants. */
    public static boolean mentions(byte[] file, String text) {
        return new String(file, StandardCharsets.ISO_8859_1).contains(text);
    }

    /** Tells whether this short ASCII text is a whole name or constant of a class file, where its length precedes it. */
    public static boolean hasConstant(byte[] file, String text) {
        return mentions(file, new String(new char[] {0, (char) text.length()}).concat(text));
    }

    private static boolean isIn(URL home, @Nullable URL file, String path) {
        if (file == null) {
            return false;
        }
        String root = home.toString();
        String name = file.toString();
        // A folder may hold another root, so the file must lie exactly as deep as its package says.
        return name.startsWith("jar:".concat(root).concat("!/"))
                || (root.endsWith("/") && name.startsWith(root) && depthOf(name) == depthOf(root) + depthOf(path) - 1);
    }

    private static int depthOf(String path) {
        return path.length() - path.replace("/", "").length();
    }

    private static byte @Nullable [] readAll(@Nullable InputStream file) throws IOException {
        try (file) {
            return file == null ? null : file.readAllBytes();
        }
    }
}
