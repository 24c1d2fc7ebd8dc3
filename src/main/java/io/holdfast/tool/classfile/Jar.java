package io.holdfast.tool.classfile;

import io.holdfast.tool.ToolException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** A jar, or any other zip file. */
public final class Jar implements Location {
    private static final Pattern LIBRARY = Pattern.compile("(BOOT-INF|WEB-INF)/lib(-provided)?/[^/]+\\.jar");

    private final Path file;
    private final ZipFile zip;
    private @Nullable Versions versions;
    private @Nullable List<Location> libraries;

    private Jar(Path file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
    }

    static Jar open(Path file) {
        try {
            return new Jar(file, new ZipFile(file.toFile()));
        } catch (IOException e) {
            throw ToolException.unreadable(file, e);
        }
    }

    public ZipFile zip() {
        return zip;
    }

    @Override
    public List<Entry> classFiles() {
        return zip.stream()
                .map(ZipEntry::getName)
                .filter(Location::isClass)
                .sorted(Versions.BASE_FIRST)
                .map(path -> new Entry(path, () -> read(zip.getEntry(path))))
                .toList();
    }

    @Override
    public @Nullable ClassFile find(String path) {
        if (versions == null) {
            ZipEntry manifest = zip.getEntry(JarFile.MANIFEST_NAME);
            versions = manifest == null
                    ? Versions.NONE
                    : Versions.in(bytes(manifest), zip.stream().map(ZipEntry::getName));
        }
        return versions.find(path, exact -> {
            ZipEntry entry = zip.getEntry(exact);
            return entry == null ? null : read(entry);
        });
    }

    @Override
    public byte @Nullable [] resource(String path) {
        ZipEntry entry = zip.getEntry(path);
        return entry == null ? null : bytes(entry);
    }

    @Override
    public List<Location> libraries() {
        if (libraries == null) {
            List<Location> nested = new ArrayList<>();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (LIBRARY.matcher(entry.getName()).matches()) {
                    nested.add(readLibrary(entry));
                }
            }
            libraries = nested;
        }
        return libraries;
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw ToolException.unreadable(file, e);
        }
    }

    @Override
    public String toString() {
        return file.toString();
    }

    private ClassFile read(ZipEntry entry) {
        return new ClassFile(origin(entry), bytes(entry));
    }

    private byte[] bytes(ZipEntry entry) {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = SizeLimit.read(origin(entry), entry.getSize(), in);
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != entry.getCrc()) {
                throw new ZipException("the checksum does not match");
            }
            return bytes;
        } catch (IOException e) {
            throw ToolException.unreadable(origin(entry), e);
        }
    }

    private Location readLibrary(ZipEntry library) {
        Map<String, Entry> classes = new TreeMap<>(Versions.BASE_FIRST);
        byte[] manifest = {};
        boolean empty = true;
        try (ZipInputStream in = new ZipInputStream(zip.getInputStream(library))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                empty = false;
                String origin = origin(library) + "!/" + entry.getName();
                if (entry.getName().equals(JarFile.MANIFEST_NAME)) {
                    manifest = SizeLimit.read(origin, entry.getSize(), in);
                } else if (Location.isClass(entry.getName())) {
                    byte[] bytes = SizeLimit.read(origin, entry.getSize(), in);
                    classes.put(entry.getName(), new Entry(entry.getName(), () -> new ClassFile(origin, bytes)));
                }
            }
            if (empty) {
                throw new ZipException("it has no entries");
            }
        } catch (IOException e) {
            throw ToolException.unreadable(origin(library), e);
        }
        return new InMemory(
                origin(library), classes, Versions.in(manifest, classes.keySet().stream()), List.of(), null);
    }

    private String origin(ZipEntry entry) {
        return file + "!/" + entry.getName();
    }
}
