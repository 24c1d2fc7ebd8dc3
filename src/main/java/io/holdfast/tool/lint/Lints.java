package io.holdfast.tool.lint;

import io.holdfast.internal.reflect.Reflection;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Location;
import java.io.File;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;

/** Every {@link Lint}, for one run of the checker. */
public final class Lints {
    private static final String FOLDER = Lint.class.getPackageName().replace('.', '/') + "/";
    private static final List<Class<? extends Lint>> CLASSES = find();

    private final List<Lint> lints = CLASSES.stream()
            .<Lint>map(type -> Reflection.construct(Reflection.constructor(type)))
            .toList();

    public void check(CheckedClass checked, Warnings warnings) {
        lints.forEach(lint -> lint.check(checked, warnings));
    }

    private static List<Class<? extends Lint>> find() {
        try (Location holdfast = Location.open(home())) {
            List<Class<? extends Lint>> found = holdfast.classFiles().stream()
                    .map(Location.Entry::path)
                    .filter(path -> path.startsWith(FOLDER))
                    .map(Lints::load)
                    .filter(type -> Lint.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()))
                    .<Class<? extends Lint>>map(type -> type.asSubclass(Lint.class))
                    .toList();
            if (found.isEmpty()) {
                throw new LinkageError(holdfast + " has none of Holdfast's lints. Use the jar as it was released.");
            }
            return found;
        }
    }

    private static Class<?> load(String path) {
        String name = ClassFile.binaryName(path.substring(0, path.length() - ClassFile.SUFFIX.length()));
        return Reflection.run(() -> Class.forName(name, false, Lint.class.getClassLoader()));
    }

    /** The jar or folder that holds this class. */
    private static Path home() {
        URL location = Lints.class.getProtectionDomain().getCodeSource().getLocation();
        try {
            return Path.of(location.toURI());
        } catch (URISyntaxException notEncoded) {
            // Some class loaders leave a space in a path as it is.
            return new File(location.getPath()).toPath();
        }
    }
}
