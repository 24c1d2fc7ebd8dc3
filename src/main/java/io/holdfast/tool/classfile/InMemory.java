package io.holdfast.tool.classfile;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Class files that are not on disk as such: those of a jar inside a jar, or woven ones that are not yet written. */
public record InMemory(
        String name,
        Map<String, Entry> byPath,
        Versions versions,
        @Override List<Location> libraries,
        @Nullable Location replaced)
        implements Location {
    /** A location as it would be with these class files, by path, in place of its own. */
    public static Location replacing(Location location, Map<String, ClassFile> classes) {
        Map<String, Entry> entries = new TreeMap<>(Versions.BASE_FIRST);
        classes.forEach((path, file) -> entries.put(path, new Entry(path, () -> file)));
        return new InMemory(location.toString(), entries, Versions.NONE, location.libraries(), location);
    }

    /** Classes that lie nowhere, each at the path of its name. */
    public static Location of(Collection<ClassFile> classes) {
        Map<String, Entry> entries = new TreeMap<>();
        for (ClassFile file : classes) {
            String path = file.name() + ClassFile.SUFFIX;
            entries.put(path, new Entry(path, () -> file));
        }
        return new InMemory("The memory", entries, Versions.NONE, List.of(), null);
    }

    @Override
    public List<Entry> classFiles() {
        return List.copyOf(byPath.values());
    }

    @Override
    public @Nullable ClassFile find(String path) {
        return versions.find(path, exact -> {
            Entry entry = byPath.get(exact);
            return entry == null ? null : entry.read();
        });
    }

    @Override
    public byte @Nullable [] resource(String path) {
        return replaced == null ? null : replaced.resource(path);
    }

    @Override
    public String toString() {
        return name;
    }
}
