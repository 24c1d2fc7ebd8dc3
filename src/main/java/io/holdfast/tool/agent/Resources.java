package io.holdfast.tool.agent;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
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

    /**
     * Opens a resource, or gives null if there is none.
     *
     * @param plain what {@link #isPlain} says of the loader
     */
    static @Nullable InputStream open(ClassLoader loader, boolean plain, String path) throws IOException {
        if (path.startsWith("java/")) {
            return SYSTEM.getResourceAsStream(path);
        }
        URL onClassPath = plain ? CLASS_PATH.findResource(path) : null;
        if (onClassPath != null) {
            return onClassPath.openStream();
        }
        URL url = plain ? findBelowClassPath(loader, path) : loader.getResource(path);
        return url != null && (plain || isInJarFile(url)) ? open(url) : loader.getResourceAsStream(path);
    }

    /** The JDK would keep a jar open for good, and show its old contents to everyone after it has been replaced. */
    static InputStream open(URL url) throws IOException {
        URLConnection connection = url.openConnection();
        if (isInJarFile(url)) {
            connection.setUseCaches(false);
        }
        return connection.getInputStream();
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

    private static boolean isInJarFile(URL url) {
        return url.getProtocol().equals("jar") && url.getPath().startsWith("file:");
    }

    private static @Nullable URL findBelowClassPath(ClassLoader plain, String path) {
        if (plain == SYSTEM) {
            return null;
        }
        URL inherited = findBelowClassPath(plain.getParent(), path);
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
