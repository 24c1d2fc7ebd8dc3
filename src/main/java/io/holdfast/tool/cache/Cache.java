package io.holdfast.tool.cache;

import io.holdfast.internal.model.Names;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.ClassPath;
import io.holdfast.tool.rewrite.WovenClass;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results of the last run that still hold, and those of this run. Names are internal ones. */
public final class Cache {
    /** Follows the name of a folder of classes in the name of its cache, which lies beside it. */
    public static final String SUFFIX = ".holdfast-cache";

    private final @Nullable CacheFile file;

    /** What this run has looked for on the class path, by binary name. It grows as the run goes on. */
    private final Map<String, Optional<ClassFile>> asked;

    private final Map<String, Entry> entries = new HashMap<>();
    private Map<String, Entry> saved = Map.of();

    private Cache(@Nullable CacheFile file, Map<String, Optional<ClassFile>> asked) {
        this.file = file;
        this.asked = asked;
    }

    /** A cache that knows nothing, and keeps nothing. */
    public static Cache none() {
        return new Cache(null, Map.of());
    }

    /**
     * Reads a cache, and drops each result that a change may have altered.
     *
     * @param input the classes to weave, as their compiler wrote them
     */
    public static Cache open(Path path, List<ClassFile> input, ClassPath classPath) {
        try {
            Optional<String> tools = Tools.describe(classPath.jdk());
            if (tools.isEmpty()) {
                return none();
            }
            CacheFile file = new CacheFile(path, tools.get());
            Cache cache = new Cache(file, classPath.asked());
            cache.compare(file.read(), input, classPath);
            return cache;
        } catch (ToolException damagedClass) {
            // The run reports that class itself, if it needs it.
            return none();
        }
    }

    /** What weaving makes of a class of the input, or null if that is not known. */
    public @Nullable WovenClass woven(ClassFile compiled) {
        Entry entry = entries.get(compiled.name());
        List<byte[]> woven = entry == null ? null : entry.woven();
        if (woven == null) {
            return null;
        }
        List<ClassFile> files = woven.stream()
                .map(bytes -> new ClassFile(compiled.origin(), bytes))
                .toList();
        return files.isEmpty()
                ? WovenClass.unchanged(compiled)
                : new WovenClass(files.get(0), files.subList(1, files.size()));
    }

    /** Keeps a class whose weaving has reported nothing. */
    public void keep(ClassFile compiled, WovenClass woven) {
        List<byte[]> files = woven.file() == compiled
                ? List.of()
                : Stream.concat(Stream.of(woven.file()), woven.closures().stream())
                        .map(ClassFile::bytes)
                        .toList();
        entries.computeIfPresent(compiled.name(), (name, entry) -> entry.withWoven(files));
    }

    /** Tells whether the checker is known to have nothing to say about a class. */
    public boolean isClean(String name) {
        Entry entry = entries.get(name);
        return entry != null && entry.clean();
    }

    public void keepClean(String name) {
        entries.computeIfPresent(name, (any, entry) -> entry.withClean(true));
    }

    /** Writes the cache, with the digests of the classes that this run has looked for on the class path. */
    public void save() {
        if (file == null) {
            return;
        }
        try {
            asked.forEach((binaryName, found) -> {
                // The description of the tools stands for the JDK's own classes.
                if (!binaryName.startsWith("java.")) {
                    entries.computeIfAbsent(
                            binaryName.replace('.', '/'),
                            name -> Entry.of(Entry.Place.CLASS_PATH, found.orElse(null), null));
                }
            });
        } catch (ToolException damagedClass) {
            // A result may depend on that class, so none is kept.
            return;
        }
        if (!entries.equals(saved)) {
            file.write(entries);
        }
    }

    private void compare(Map<String, Entry> earlier, List<ClassFile> input, ClassPath classPath) {
        saved = earlier;
        Map<String, ClassFile> files = new HashMap<>();
        for (ClassFile compiled : input) {
            files.put(compiled.name(), compiled);
            entries.put(compiled.name(), Entry.of(Entry.Place.INPUT, compiled, earlier.get(compiled.name())));
        }
        Set<String> changed = new HashSet<>();
        Set<String> redeclared = new HashSet<>();
        earlier.forEach((name, old) -> {
            Entry now = entries.computeIfAbsent(name, any -> {
                ClassFile found = files.computeIfAbsent(name, key -> classPath.find(ClassFile.binaryName(key)));
                return Entry.of(Entry.Place.CLASS_PATH, found, old);
            });
            if (!now.equals(old)) {
                changed.add(name);
                if (now.place() != old.place() || now.declarations() != old.declarations()) {
                    redeclared.add(name);
                }
            }
        });
        if (!changed.isEmpty()) {
            drop(new Changes(files), changed, redeclared);
        }
    }

    private void drop(Changes changes, Set<String> changed, Set<String> redeclared) {
        boolean all = changed.stream().anyMatch(name -> isReadUnnamed(name, changes));
        Set<String> toWeave = all ? Set.copyOf(entries.keySet()) : changes.toWeave(changed, redeclared);
        Set<String> toCheck = all ? toWeave : changes.toCheck(toWeave);
        toWeave.forEach(name -> entries.computeIfPresent(name, (any, entry) -> entry.withWoven(null)));
        toCheck.forEach(name -> entries.computeIfPresent(name, (any, entry) -> entry.withClean(false)));
    }

    /** Tells whether a class may be read for classes that do not name it: the aspects and the rules name some too. */
    private boolean isReadUnnamed(String name, Changes changes) {
        boolean ofInput = Stream.of(saved, entries)
                .flatMap(known -> Stream.ofNullable(known.get(name)))
                .anyMatch(entry -> entry.place() == Entry.Place.INPUT);
        return name.endsWith("package-info")
                || (!ofInput && (Names.isHoldfast(ClassFile.binaryName(name)) || !changes.isNamed(name)));
    }
}
