package io.holdfast.weave.internal;

import io.holdfast.check.internal.CannotCheckException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Changes several files, all or none. Each is first written beside its place, which is where a full disk or a missing
 * permission shows, and is then renamed.
 */
final class Transaction implements AutoCloseable {
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final String DRAFT = ".holdfast-draft";

    private final List<Path> written = new ArrayList<>();
    private final List<Path> deleted = new ArrayList<>();
    private final Deque<Path> newFolders = new ArrayDeque<>();

    /** The path without links, as far as it exists. */
    static Path real(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        try {
            return absolute.toRealPath();
        } catch (IOException notThereYet) {
            Path parent = absolute.getParent();
            return parent == null ? absolute : real(parent).resolve(absolute.getFileName());
        }
    }

    void write(Path path, Content content) {
        // Renaming onto a link would replace the link, and leave its file as it was.
        Path file = real(path);
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            createParents(file);
            written.add(file);
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draftOf(file)))) {
                content.writeTo(out);
            }
            PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            if (old != null && Files.exists(file)) {
                Files.setPosixFilePermissions(
                        draftOf(file), old.readAttributes().permissions());
            }
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    void delete(Path file) {
        deleted.add(file);
    }

    void commit() {
        Map<Path, Optional<byte[]>> before = new HashMap<>();
        List<Path> files = new ArrayList<>(deleted);
        files.addAll(written);
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            try {
                // Nothing can fail after the last file, so a large jar need not be kept in memory.
                Optional<byte[]> old = i < files.size() - 1 && Files.exists(file)
                        ? Optional.of(Files.readAllBytes(file))
                        : Optional.empty();
                if (i < deleted.size()) {
                    Files.deleteIfExists(file);
                } else {
                    Files.move(draftOf(file), file, StandardCopyOption.ATOMIC_MOVE);
                }
                before.put(file, old);
            } catch (IOException e) {
                before.forEach(Transaction::restore);
                throw unwritable(file, e);
            }
        }
        written.clear();
        newFolders.clear();
    }

    /** Removes what an unfinished transaction has prepared. */
    @Override
    public void close() {
        written.forEach(file -> draftOf(file).toFile().delete());
        newFolders.forEach(folder -> folder.toFile().delete());
    }

    private void createParents(Path file) throws IOException {
        Path parent = file.getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            createParents(parent);
            newFolders.push(Files.createDirectory(parent));
        }
    }

    private static void restore(Path file, Optional<byte[]> old) {
        try {
            if (old.isPresent()) {
                Files.write(file, old.get());
            } else {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new CannotCheckException(
                    "Writing failed, and " + file + " could not be put back. Weave again, which repairs it.", e);
        }
    }

    private static Path draftOf(Path file) {
        return file.resolveSibling(file.getFileName() + DRAFT);
    }

    private static CannotCheckException unwritable(Path file, IOException cause) {
        String problem = cause.getMessage();
        if (cause instanceof AccessDeniedException) {
            problem = "permission is denied";
        } else if (cause instanceof FileAlreadyExistsException) {
            problem = problem + " is not a folder";
        }
        return new CannotCheckException(file + " cannot be written: " + problem + ".", cause);
    }
}
