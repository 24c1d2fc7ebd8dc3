package io.holdfast.tool.classfile;

import io.holdfast.tool.ToolException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A tree of files. A single class file is the smallest such tree. */
public record Folder(Path root) implements Location {
    /** The path of every file below the root, with slashes, sorted. */
    public List<String> paths() {
        List<String> paths = new ArrayList<>();
        try {
            Files.walkFileTree(
                    root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<Path>() {
                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            paths.add(root.relativize(file).toString().replace(File.separatorChar, '/'));
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException cause) {
                            if (cause instanceof FileSystemLoopException) {
                                return FileVisitResult.CONTINUE;
                            }
                            throw ToolException.unreadable(file, cause);
                        }
                    });
        } catch (IOException e) {
            throw ToolException.unreadable(root, e);
        }
        return paths.stream().sorted().toList();
    }

    @Override
    public List<Entry> classFiles() {
        return paths().stream()
                .filter(path -> Location.isClass(path.isEmpty() ? root.toString() : path))
                .sorted(Versions.BASE_FIRST)
                .map(path -> new Entry(path, () -> read(root.resolve(path))))
                .toList();
    }

    @Override
    public @Nullable ClassFile find(String path) {
        try {
            Path file = root.resolve(path);
            return Files.isRegularFile(file) ? read(file) : null;
        } catch (InvalidPathException noSuchNameHere) {
            return null;
        }
    }

    @Override
    public byte @Nullable [] resource(String path) {
        Path file = root.resolve(path);
        return Files.isRegularFile(file) ? bytes(file) : null;
    }

    @Override
    public String toString() {
        return root.toString();
    }

    private static ClassFile read(Path file) {
        return new ClassFile(file.toString(), bytes(file));
    }

    private static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return SizeLimit.read(file.toString(), Files.size(file), in);
        } catch (IOException e) {
            throw ToolException.unreadable(file, e);
        }
    }
}
