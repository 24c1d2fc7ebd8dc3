package io.holdfast.tool.weave;

import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.Folder;
import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Set;

/**
 * Chooses the places for drafts. A <em>draft</em> is a temporary file that is written in full, and then renamed to the
 * file that it replaces.
 *
 * <p>A weaver that is killed leaves its drafts behind, so they must not lie in a folder that a build packages. The
 * drafts for {@code target/classes} go into {@code target/classes.holdfast-draft}. A draft lies beside its file only if
 * that file is a jar, or if the outer folder is read-only or on another disk. The next run removes both kinds.
 */
final class Drafts {
    private static final String SUFFIX = ".holdfast-draft";

    private final Set<Path> folders = new HashSet<>();
    private int count;

    static boolean isDraft(String path) {
        return path.endsWith(SUFFIX);
    }

    /** Removes what an earlier run has left for this folder or jar. */
    static void removeLeftovers(Path target) {
        Path real = Transaction.real(target);
        try {
            removeDraftsIn(real);
            removeDraftsIn(beside(real));
            if (Files.exists(beside(real))) {
                Files.delete(beside(real));
            }
        } catch (IOException e) {
            throw new ToolException(
                    "An interrupted weaver has left " + e.getMessage() + ", which cannot be removed. Delete it.", e);
        }
    }

    /** Puts a draft in the place of its file, so that the file is never seen half written. */
    static void publish(Path draft, Path file) throws IOException {
        try {
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException otherDisk) {
            try {
                Files.move(draft, beside(file), StandardCopyOption.REPLACE_EXISTING);
                Files.move(beside(file), file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(beside(file));
            }
        }
    }

    /**
     * A new place for the draft of a file.
     *
     * @param target the folder that the file is a part of, or the file itself if it is a jar
     */
    Path placeFor(Path file, Path target) throws IOException {
        Path outer = target.getParent();
        if (file.equals(target) || outer == null || !Files.isWritable(outer)) {
            return beside(file);
        }
        if (folders.add(beside(target))) {
            Files.createDirectories(beside(target));
        }
        return beside(target).resolve(count++ + SUFFIX);
    }

    /** Removes the folders that held the drafts, which must be gone by now. */
    void removeFolders() {
        folders.forEach(folder -> folder.toFile().delete());
    }

    private static Path beside(Path path) {
        return path.resolveSibling(path.getFileName() + SUFFIX);
    }

    private static void removeDraftsIn(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            for (String path : new Folder(folder).paths()) {
                if (isDraft(path)) {
                    Files.deleteIfExists(folder.resolve(path));
                }
            }
        }
    }
}
