package io.holdfast.tool.code;

import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Hierarchy;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one model of each class name, as the classes of one folder or jar see it: their neighbours come first. */
public final class Types {
    private final Function<String, @Nullable ClassFile> source;
    private final Report report;
    private final @Nullable Types shared;
    private final Map<String, Optional<BytecodeType>> byName = new HashMap<>();
    private final Hierarchy hierarchy = new Hierarchy(this::findFile);
    private final Set<String> resolved = new HashSet<>();

    /** The source finds any class that has not been added, by its binary name. */
    public Types(Function<String, @Nullable ClassFile> source, Report report) {
        this(source, report, null);
    }

    private Types(Function<String, @Nullable ClassFile> source, Report report, @Nullable Types shared) {
        this.source = source;
        this.report = report;
        this.shared = shared;
    }

    /** A view for one more folder or jar to check. */
    public Types newView() {
        return new Types(source, report, this);
    }

    /** Models a class to check. All of them must be added before anything is looked up. */
    public BytecodeType add(ClassFile file) {
        BytecodeType type = BytecodeType.read(file, this);
        byName.putIfAbsent(type.name(), Optional.of(type));
        if (shared != null) {
            shared.byName.putIfAbsent(type.name(), Optional.of(type));
        }
        return type;
    }

    public @Nullable BytecodeType find(String binaryName) {
        if (shared != null && !byName.containsKey(binaryName)) {
            return shared.find(binaryName);
        }
        return byName.computeIfAbsent(binaryName, this::load).orElse(null);
    }

    /** The file of a class, without the cost of a model where there is none yet. */
    public @Nullable ClassFile findFile(String binaryName) {
        Optional<BytecodeType> known = byName.get(binaryName);
        if (known != null) {
            return known.map(BytecodeType::file).orElse(null);
        }
        return shared != null ? shared.findFile(binaryName) : source.apply(binaryName);
    }

    /** Tells whether a class and all its supertypes can be found. It warns of none that is missing. */
    public boolean isComplete(String binaryName) {
        return hierarchy.ancestors(binaryName.replace('.', '/')).stream()
                .allMatch(name -> hierarchy.find(name) != null);
    }

    /** Like {@link #find}, and warns if the class is missing, since a rule may then go unchecked. */
    @Nullable
    BytecodeType require(String binaryName, String role, BytecodeType user) {
        BytecodeType type = find(binaryName);
        if (type == null) {
            report.warning(
                    binaryName,
                    binaryName + ", " + role + " " + user.name() + ", is not on the class path, so rules that depend"
                            + " on it are not checked.");
        }
        return type;
    }

    /** As {@link #require}, for a type that a rule asks about by name. */
    @Nullable
    BytecodeType resolve(String binaryName, BytecodeType user) {
        resolved.add(binaryName);
        return require(binaryName, "named by", user);
    }

    /** The names that rules have asked about. The caller may clear the set. */
    public Set<String> resolved() {
        return resolved;
    }

    private Optional<BytecodeType> load(String binaryName) {
        // A file system that ignores case can answer with another class.
        return Optional.ofNullable(source.apply(binaryName))
                .map(file -> BytecodeType.read(file, this))
                .filter(type -> type.name().equals(binaryName));
    }
}
