package io.holdfast.tool.maven;

import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.ClassPath;
import io.holdfast.tool.classfile.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A packaged jar without the classes of dependencies that were merged into it, as maven-shade does. Their authors answer
 * for those. The checker still reports one that the module's classes use, if it needs weaving and lacks it.
 *
 * @param outputFolders the module's folders of classes. A class in these is its own, even if a dependency has one of that name.
 */
record OwnClasses(Location jar, List<Path> outputFolders, ClassPath dependencies) implements Location {
    @Override
    public List<Entry> classFiles() {
        return jar.classFiles().stream().filter(entry -> isOwn(entry.path())).toList();
    }

    @Override
    public @Nullable ClassFile find(String path) {
        return jar.find(path);
    }

    @Override
    public byte @Nullable [] resource(String path) {
        return jar.resource(path);
    }

    @Override
    public List<Location> libraries() {
        return jar.libraries();
    }

    @Override
    public void close() {
        jar.close();
    }

    @Override
    public String toString() {
        return jar.toString();
    }

    private boolean isOwn(String entry) {
        String path = entry.replaceFirst("^META-INF/versions/\\d+/", "");
        return outputFolders.stream().anyMatch(folder -> Files.exists(folder.resolve(path)))
                || dependencies.locations().stream().allMatch(dependency -> dependency.find(path) == null);
    }
}
