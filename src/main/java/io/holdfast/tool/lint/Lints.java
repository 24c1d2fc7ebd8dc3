package io.holdfast.tool.lint;

import io.holdfast.internal.reflect.Reflection;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.ClassFile;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Every {@link Lint}, for one run of the checker. */
public final class Lints {
    private static final List<Class<? extends Lint>> CLASSES = find();

    private final List<Lint> lints = CLASSES.stream()
            .<Lint>map(type -> Reflection.construct(Reflection.constructor(type)))
            .toList();

    public void check(CheckedClass checked, Warnings warnings) {
        lints.stream().filter(lint -> lint.appliesTo(checked)).forEach(lint -> lint.check(checked, warnings));
    }

    private static List<Class<? extends Lint>> find() {
        List<Class<? extends Lint>> found = filesOfPackage().stream()
                .filter(file -> file.endsWith(ClassFile.SUFFIX))
                .sorted()
                .map(Lints::load)
                .filter(type -> Lint.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()))
                .<Class<? extends Lint>>map(type -> type.asSubclass(Lint.class))
                .toList();
        if (found.isEmpty()) {
            throw new LinkageError("None of Holdfast's lints was found. Use its jar as it was released.");
        }
        return found;
    }

    private static Class<?> load(String file) {
        String name = Lint.class.getPackageName() + "." + file.substring(0, file.length() - ClassFile.SUFFIX.length());
        return Reflection.run(() -> Class.forName(name, false, Lint.class.getClassLoader()));
    }

    /** The names of the files beside this class, in a jar or in a folder. */
    private static List<String> filesOfPackage() {
        URL own = Objects.requireNonNull(Lints.class.getResource(Lints.class.getSimpleName() + ClassFile.SUFFIX));
        try {
            if (own.openConnection() instanceof JarURLConnection inJar) {
                return filesBeside(inJar);
            }
            try (Stream<Path> files =
                    Files.list(Path.of(URI.create(own.toString())).getParent())) {
                return files.map(file -> file.getFileName().toString()).toList();
            }
        } catch (IOException e) {
            throw ToolException.unreadable(own, e);
        }
    }

    private static List<String> filesBeside(JarURLConnection entry) throws IOException {
        String folder = entry.getEntryName().substring(0, entry.getEntryName().lastIndexOf('/') + 1);
        // A cached connection would keep the jar open for as long as the build tool runs.
        entry.setUseCaches(false);
        try (JarFile jar = entry.getJarFile()) {
            return jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith(folder))
                    .map(name -> name.substring(folder.length()))
                    .toList();
        }
    }
}
