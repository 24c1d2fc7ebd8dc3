package io.holdfast.tool.weave;

import io.holdfast.tool.ToolException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Changes several files, all or none. Each is first written as a {@linkplain Drafts draft}, so a full disk fails the
 * run before any file has changed. {@link #commit} then renames the drafts.
 */
final class Transaction implements AutoCloseable {
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Drafts drafts = new Drafts();

    /** Each file that is to be written, and its draft. */
    private final Map<Path, Path> written = new LinkedHashMap<>();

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

    /** The target is the folder that the file is a part of, or the file itself if it is a jar. */
    void write(Path path, Path target, Content content) {
        // Renaming onto a link would replace the link, and leave its file as it was.
        Path file = real(path);
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            createParents(file);
            Path draft = written.containsKey(file) ? written.get(file) : drafts.placeFor(file, real(target));
            written.put(file, draft);
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                content.writeTo(out);
            }
            PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            if (old != null && Files.exists(file)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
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
        files.addAll(written.keySet());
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
                    Drafts.publish(Objects.requireNonNull(written.get(file)), file);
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
        written.values().forEach(draft -> draft.toFile().delete());
        drafts.removeFolders();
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
            throw new ToolException(
                    "Writing failed, and " + file + " could not be put back. Weave again, which repairs it.", e);
        }
    }

    private static ToolException unwritable(Path file, IOException cause) {
        String problem = cause.getMessage();
        if (cause instanceof AccessDeniedException) {
            problem = "permission is denied";
        } else if (cause instanceof FileAlreadyExistsException) {
            problem = problem + " is not a folder";
        }
        return new ToolException(file + " cannot be written: " + problem + ".", cause);
    }
}
