package io.holdfast.check.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one model of each class name, as the classes of one folder or jar see it: their neighbours come first. */
final class Types {
    private final ClassPath classPath;
    private final Report report;
    private final @Nullable Types shared;
    private final Map<String, Optional<BytecodeType>> byName = new HashMap<>();

    Types(ClassPath classPath, Report report) {
        this(classPath, report, null);
    }

    private Types(ClassPath classPath, Report report, @Nullable Types shared) {
        this.classPath = classPath;
        this.report = report;
        this.shared = shared;
    }

    /** A view for one more folder or jar to check. */
    Types newView() {
        return new Types(classPath, report, this);
    }

    /** Models a class to check. All of them must be added before anything is looked up. */
    BytecodeType add(ClassFile file) {
        BytecodeType type = BytecodeType.read(file, this);
        byName.putIfAbsent(type.name(), Optional.of(type));
        if (shared != null) {
            shared.byName.putIfAbsent(type.name(), Optional.of(type));
        }
        return type;
    }

    @Nullable
    BytecodeType find(String binaryName) {
        if (shared != null && !byName.containsKey(binaryName)) {
            return shared.find(binaryName);
        }
        return byName.computeIfAbsent(binaryName, this::load).orElse(null);
    }

    /** The file of a class, without the cost of a model where there is none yet. */
    @Nullable
    ClassFile findFile(String binaryName) {
        Optional<BytecodeType> known = byName.get(binaryName);
        if (known != null) {
            return known.map(BytecodeType::file).orElse(null);
        }
        return shared != null ? shared.findFile(binaryName) : classPath.find(binaryName);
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

    private Optional<BytecodeType> load(String binaryName) {
        // A file system that ignores case can answer with another class.
        return Optional.ofNullable(classPath.find(binaryName))
                .map(file -> BytecodeType.read(file, this))
                .filter(type -> type.name().equals(binaryName));
    }
}
