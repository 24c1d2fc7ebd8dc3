package io.holdfast.check;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A place that holds class files. Every failure to read it is a {@link CannotCheckException}. */
interface Location extends AutoCloseable {
    /** Opens a folder, a single class file, or else a jar. */
    static Location open(Path path) {
        try {
            if (!Files.exists(path)) {
                throw new NoSuchFileException(path.toString());
            }
            return Files.isDirectory(path) || path.toString().endsWith(ClassFile.SUFFIX)
                    ? new Folder(path)
                    : new Jar(path, new ZipFile(path.toFile()));
        } catch (IOException e) {
            throw CannotCheckException.unreadable(path, e);
        }
    }

    /** Every class file, at any depth and in a fixed order. Each is read when asked for, and so fails alone. */
    List<Supplier<ClassFile>> classFiles();

    /** The class file at a path such as {@code java/util/List.class}, or null. */
    @Nullable
    ClassFile find(String path);

    @Override
    default void close() {}

    private static boolean isClass(String path) {
        return path.endsWith(ClassFile.SUFFIX) && !path.endsWith("module-info.class");
    }

    /** A tree of files. A single class file is the smallest such tree. */
    record Folder(Path root) implements Location {
        @Override
        public List<Supplier<ClassFile>> classFiles() {
            List<Path> files = new ArrayList<>();
            try {
                Files.walkFileTree(
                        root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<Path>() {
                            @Override
                            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                                files.add(file);
                                return FileVisitResult.CONTINUE;
                            }

                            @Override
                            public FileVisitResult visitFileFailed(Path file, IOException cause) {
                                if (cause instanceof FileSystemLoopException) {
                                    return FileVisitResult.CONTINUE;
                                }
                                throw CannotCheckException.unreadable(file, cause);
                            }
                        });
            } catch (IOException e) {
                throw CannotCheckException.unreadable(root, e);
            }
            return files.stream()
                    .filter(file -> isClass(file.toString()))
                    .sorted()
                    .<Supplier<ClassFile>>map(file -> () -> read(file))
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

        private static ClassFile read(Path file) {
            try {
                return new ClassFile(file.toString(), Files.readAllBytes(file));
            } catch (IOException e) {
                throw CannotCheckException.unreadable(file, e);
            }
        }
    }

    /** A jar, or any other zip file. Jars inside it stay closed. */
    record Jar(Path file, ZipFile zip) implements Location {
        @Override
        public List<Supplier<ClassFile>> classFiles() {
            // The first class of a name is the one that others see. In a multi-release jar that is the base version.
            return zip.stream()
                    .filter(entry -> isClass(entry.getName()))
                    .sorted(Comparator.comparing(
                                    (ZipEntry entry) -> entry.getName().startsWith("META-INF/"))
                            .thenComparing(ZipEntry::getName))
                    .<Supplier<ClassFile>>map(entry -> () -> read(entry))
                    .toList();
        }

        @Override
        public @Nullable ClassFile find(String path) {
            ZipEntry entry = zip.getEntry(path);
            return entry == null ? null : read(entry);
        }

        @Override
        public void close() {
            try {
                zip.close();
            } catch (IOException e) {
                throw CannotCheckException.unreadable(file, e);
            }
        }

        private ClassFile read(ZipEntry entry) {
            String origin = file + "!/" + entry.getName();
            try (InputStream in = zip.getInputStream(entry)) {
                byte[] bytes = in.readAllBytes();
                CRC32 checksum = new CRC32();
                checksum.update(bytes);
                if (checksum.getValue() != entry.getCrc()) {
                    throw new ZipException("the checksum does not match");
                }
                return new ClassFile(origin, bytes);
            } catch (IOException e) {
                throw CannotCheckException.unreadable(origin, e);
            }
        }
    }
}
