package io.holdfast.tool.classfile;

import io.holdfast.tool.ToolException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A place that holds class files, and prints as its name. Every failure to read it is a {@link ToolException}. */
public interface Location extends AutoCloseable {
    /**
     * A class file that is read when asked for, and so fails alone.
     *
     * @param path where it lies in its location, with slashes
     */
    record Entry(String path, Supplier<ClassFile> reader) {
        public ClassFile read() {
            return reader.get();
        }
    }

    /** Opens a folder, a single class file, or else a jar. */
    static Location open(Path path) {
        if (!Files.exists(path)) {
            throw ToolException.unreadable(path, new NoSuchFileException(path.toString()));
        }
        return Files.isDirectory(path) || path.toString().endsWith(ClassFile.SUFFIX)
                ? new Folder(path)
                : Jar.open(path);
    }

    static boolean isClass(String path) {
        return path.endsWith(ClassFile.SUFFIX) && !path.endsWith("module-info.class");
    }

    /** Every class file, at any depth and in a fixed order. */
    List<Entry> classFiles();

    /** The class file that a JVM would load for a path such as {@code java/util/List.class}, or null. */
    @Nullable
    ClassFile find(String path);

    /** The bytes of a file other than a class, or null. */
    byte @Nullable [] resource(String path);

    /** The jars that a packaged application carries inside it, as a Spring Boot jar or a war does. */
    default List<Location> libraries() {
        return List.of();
    }

    /** Like {@link #classFiles}, for a location that the user has named because it should have some. */
    default List<Entry> requireClassFiles() {
        List<Entry> files = classFiles();
        if (files.isEmpty()) {
            throw new ToolException(
                    this + " holds no class files. Compile first, then name the folder or jar that holds the classes.");
        }
        return files;
    }

    @Override
    default void close() {}
}
