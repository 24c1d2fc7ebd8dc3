package io.holdfast.tool.weave;

import io.holdfast.tool.cache.Cache;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Folder;
import io.holdfast.tool.classfile.Jar;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder of an input, as it is to be written.
 *
 * @param entry its path, and what a jar says about it
 */
record OutputFile(ZipEntry entry, Source source) {
    interface Source {
        InputStream open() throws IOException;
    }

    /** The time of what has no entry yet. It is fixed, so that the same input gives the same jar. */
    private static final LocalDateTime NO_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    /** Everything in the input, in its order. A new closure class follows its owner. */
    static List<OutputFile> allOf(Input input) {
        Map<String, List<String>> newClosures = new HashMap<>();
        input.result().keySet().stream()
                .filter(path -> !input.found().containsKey(path))
                .forEach(path -> newClosures
                        .computeIfAbsent(Input.ownerOfClosure(path), owner -> new ArrayList<>())
                        .add(path));
        List<OutputFile> files = new ArrayList<>();
        for (OutputFile file : found(input)) {
            if (!input.found().containsKey(file.path())) {
                files.add(file);
            } else {
                add(file.entry(), input.result().get(file.path()), files);
            }
            for (String path : newClosures.getOrDefault(file.path(), List.of())) {
                add(newEntry(path), input.result().get(path), files);
            }
        }
        return files;
    }

    String path() {
        return entry.getName();
    }

    void writeTo(OutputStream out) throws IOException {
        try (InputStream in = source.open()) {
            in.transferTo(out);
        }
    }

    private static void add(ZipEntry entry, @Nullable ClassFile woven, List<OutputFile> files) {
        if (woven != null) {
            files.add(new OutputFile(entry, () -> new ByteArrayInputStream(woven.bytes())));
        }
    }

    private static List<OutputFile> found(Input input) {
        Map<String, OutputFile> files = new LinkedHashMap<>();
        if (input.location() instanceof Jar jar) {
            jar.zip().stream()
                    .forEach(entry -> files.putIfAbsent(
                            entry.getName(),
                            new OutputFile(entry, () -> jar.zip().getInputStream(entry))));
        } else {
            for (String path : new Folder(input.path()).paths()) {
                if (Drafts.isDraft(path) || path.endsWith(Cache.SUFFIX)) {
                    continue;
                }
                // Frameworks that scan a package look for its folder's entry.
                for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                    files.computeIfAbsent(
                            path.substring(0, slash + 1),
                            folder -> new OutputFile(newEntry(folder), InputStream::nullInputStream));
                }
                files.put(
                        path,
                        new OutputFile(
                                newEntry(path),
                                () -> Files.newInputStream(input.path().resolve(path))));
            }
        }
        return List.copyOf(files.values());
    }

    private static ZipEntry newEntry(String path) {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(NO_TIME);
        return entry;
    }
}
