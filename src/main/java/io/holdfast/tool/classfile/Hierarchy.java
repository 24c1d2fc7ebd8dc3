package io.holdfast.tool.classfile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers what the headers of class files can tell, without reading their members. Names are internal ones, such as
 * {@code java/util/List}.
 */
public final class Hierarchy {
    private final Function<String, @Nullable ClassFile> source;
    private final Map<String, Optional<ClassFile>> files = new HashMap<>();
    private final Map<String, Boolean> mayHaveRules = new HashMap<>();

    /** The source takes a binary name, and gives null for a class that is missing. */
    public Hierarchy(Function<String, @Nullable ClassFile> source) {
        this.source = source;
    }

    /** Several threads may call this method, and the source gets one call at a time. */
    public synchronized @Nullable ClassFile find(String name) {
        // A file system that ignores case can answer with another class.
        return files.computeIfAbsent(
                        name,
                        key -> Optional.ofNullable(source.apply(ClassFile.binaryName(key)))
                                .filter(file -> file.name().equals(key)))
                .orElse(null);
    }

    /** Like {@link #find}, but it does not ask the source. */
    public synchronized @Nullable ClassFile alreadyFound(String name) {
        return files.getOrDefault(name, Optional.empty()).orElse(null);
    }

    /** The name itself, and then those of all its supertypes as far as they can be found. */
    public Set<String> ancestors(String name) {
        List<String> ordered = new ArrayList<>(List.of(name));
        Set<String> all = new LinkedHashSet<>(ordered);
        for (int i = 0; i < ordered.size(); i++) {
            ClassFile file = find(ordered.get(i));
            if (file != null) {
                file.header().supertypes().stream().filter(all::add).forEach(ordered::add);
            }
        }
        return all;
    }

    /**
     * Tells whether a feature may have a say in this class: Holdfast is named by the class, by a supertype, or by a class
     * whose field it uses. An annotation of theirs that names it counts too. Any other class needs no weaving.
     */
    public boolean mayNeedWeaving(ClassFile file) {
        return file.usesHoldfast(this::find)
                || anyMayHaveRules(file.header().supertypes())
                || anyMayHaveRules(file.fieldOwners());
    }

    /** The agent asks this about every class that it sees, where a stream would cost more than the answer. */
    public boolean anyMayHaveRules(Collection<String> names) {
        for (String name : names) {
            if (mayHaveRules(name)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether every class that {@link #mayNeedWeaving} would look at can be found. */
    public boolean knowsAllAbout(ClassFile file) {
        return Stream.of(file.header().supertypes(), file.fieldOwners(), file.annotationTypes())
                .flatMap(Collection::stream)
                .flatMap(name -> ancestors(name).stream())
                .allMatch(name -> find(name) != null);
    }

    /** Tells whether the class or a supertype names Holdfast. */
    public boolean mayHaveRules(String name) {
        // The placeholder ends a cycle of supertypes, which stale class files can form.
        Boolean known = name.startsWith("java/") ? Boolean.FALSE : mayHaveRules.putIfAbsent(name, false);
        if (known != null) {
            return known;
        }
        try {
            ClassFile file = find(name);
            known = file != null
                    && (file.usesHoldfast(this::find)
                            || anyMayHaveRules(file.header().supertypes()));
        } finally {
            // After a failure, the placeholder must not stay as the answer.
            mayHaveRules.remove(name);
        }
        mayHaveRules.put(name, known);
        return known;
    }

    /** Frees the memory of the files, and keeps the answers. */
    public synchronized void forgetFiles() {
        files.clear();
    }
}
