package holdfast.bench.report;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;

/**
 * The system class loader of the forks that {@link ChildForks} starts. It must need no other class of this project,
 * because its class file is the only one on their class path.
 */
public final class ChildLoader extends URLClassLoader {
    /** The system property that lists what this loader loads. */
    static final String PATH = "holdfast.bench.child.path";

    /** The JVM calls this, with the application class loader. */
    public ChildLoader(ClassLoader parent) throws MalformedURLException {
        super(new URL[0], parent);
        for (String entry : System.getProperty(PATH).split(File.pathSeparator)) {
            addURL(new File(entry).toURI().toURL());
        }
    }
}
