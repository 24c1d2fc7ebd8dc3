package io.holdfast.test.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Jars as maps from an entry's name to its bytes. */
public final class Jars {
    private Jars() {}

    public static Map<String, byte[]> read(Path jar) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.put(entry.getName(), in.readAllBytes());
            }
        }
        return entries;
    }

    /** The files of a folder or of a jar. */
    public static Map<String, byte[]> entriesOf(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            Map<String, byte[]> entries = read(path);
            entries.keySet().removeIf(name -> name.endsWith("/"));
            return entries;
        }
        Map<String, byte[]> entries = new TreeMap<>();
        for (Path file : Compilers.files(path, "")) {
            if (Files.isRegularFile(file)) {
                entries.put(path.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return entries;
    }

    /** Copies the files of a jar or a folder into a folder, and gives that. */
    public static Path unpack(Path from, Path folder) throws IOException {
        for (Map.Entry<String, byte[]> entry : entriesOf(from).entrySet()) {
            if (!entry.getKey().endsWith("/")) {
                Path file = folder.resolve(entry.getKey());
                Files.createDirectories(file.getParent());
                Files.write(file, entry.getValue());
            }
        }
        return folder;
    }

    public static Path write(Path jar, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return jar;
    }
}
