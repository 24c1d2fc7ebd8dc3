package io.holdfast.tool.agent;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Opens a class loader's resources. The loader itself would search every module of the JDK before each file of the
 * application, which is a third of all that the agent costs. So where the loader's order is known, the JDK comes last.
 */
final class Resources {
    private static final ClassLoader SYSTEM = ClassLoader.getSystemClassLoader();
    private static final URLClassLoader CLASS_PATH = classPath();

    private Resources() {}

    /** Opens a resource of a {@linkplain #isPlain plain} loader, or gives null if there is none. */
    static @Nullable InputStream open(ClassLoader plain, String path) throws IOException {
        URL url = path.startsWith("java/") ? null : find(plain, path);
        return url != null ? url.openStream() : plain.getResourceAsStream(path);
    }

    /** Tells whether a loader and its parents only search the class path and their own URLs, in that order. */
    static boolean isPlain(@Nullable ClassLoader loader) {
        return loader == SYSTEM
                ? loader.getClass().getClassLoader() == null
                : loader instanceof URLClassLoader && asksParentFirst(loader) && isPlain(loader.getParent());
    }

    private static boolean asksParentFirst(ClassLoader loader) {
        try {
            return loader.getClass().getMethod("getResource", String.class).getDeclaringClass() == ClassLoader.class;
        } catch (NoSuchMethodException | LinkageError cannotTell) {
            return false;
        }
    }

    private static @Nullable URL find(ClassLoader plain, String path) {
        if (plain == SYSTEM) {
            return CLASS_PATH.findResource(path);
        }
        URL inherited = find(plain.getParent(), path);
        return inherited != null ? inherited : ((URLClassLoader) plain).findResource(path);
    }

    private static URLClassLoader classPath() {
        List<URL> urls = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            try {
                if (!entry.isEmpty()) {
                    urls.add(new File(entry).toURI().toURL());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return new URLClassLoader(urls.toArray(URL[]::new), null);
    }
}
