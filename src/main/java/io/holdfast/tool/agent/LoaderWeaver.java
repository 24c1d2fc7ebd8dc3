package io.holdfast.tool.agent;

import io.holdfast.internal.WeavingFormat;
import io.holdfast.tool.check.ClassCheck;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.rewrite.Checksum;
import io.holdfast.tool.rewrite.Refusal;
import io.holdfast.tool.rewrite.WovenClass;
import io.holdfast.tool.weave.LooseClasses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Weaves the classes of one class loader. A class <em>lacks weaving</em> if it is unwoven and an aspect may match it, if
 * the checker objects to it, or if a supertype lacks weaving. It is then woven together with the classes that it names and
 * that lack weaving too, and is refused if the checker objects to the result. Names are internal ones.
 */
final class LoaderWeaver {
    private final LoaderFiles files;
    private final Triage triage;

    /** The classes that a feature may concern, as the JVM gave them or else as the loader offers them. */
    private final Map<String, ClassFile> concerned = new HashMap<>();

    private final Map<String, Boolean> lacking = new HashMap<>();
    private final Map<String, LooseClasses.Result> woven = new HashMap<>();
    private @Nullable ClassCheck beforeWeaving;
    private @Nullable ClassCheck afterWeaving;

    LoaderWeaver(LoaderFiles files) {
        this.files = files;
        this.triage = new Triage(files);
    }

    /** Gives null for a class that is to be loaded as it is. */
    synchronized @Nullable Outcome load(String name, byte[] bytes) {
        ClassFile given = triage.reuse(name, new ClassFile(name + ClassFile.SUFFIX, bytes));
        // An IDE's build may have refused the class for a reason that is gone. If not, it is refused again.
        ClassFile file = Refusal.undo(given);
        Outcome outcome = triage.isConcerned(file) ? loadConcerned(file) : null;
        return outcome == null && file != given ? new Outcome(WovenClass.unchanged(file), List.of()) : outcome;
    }

    private @Nullable Outcome loadConcerned(ClassFile file) {
        if (triage.wasMissed(file)) {
            return refused(
                    file,
                    "A class that uses it was loaded first, and could not be woven, because their class"
                            + " loader does not offer class files as resources. Weave these classes before they are loaded.");
        }
        ClassFile expected = concerned.put(file.name(), file);
        if (expected != null && !Arrays.equals(expected.bytes(), file.bytes())) {
            // It has been compiled again since it was read, or another agent has changed it.
            lacking.remove(file.name());
            woven.remove(file.name());
        }
        if (!lacksWeaving(file.name())) {
            return null;
        }
        if (!woven.containsKey(file.name())) {
            if (!hasThisVersion()) {
                return refused(
                        file,
                        "The agent and the application's Holdfast jar are of different releases. Give"
                                + " -javaagent the weave jar of the release that the application depends on.");
            }
            woven.putAll(LooseClasses.weave(groupOf(file), this::findWoven));
            afterWeaving = null;
        }
        return judge(Objects.requireNonNull(woven.get(file.name())));
    }

    private Outcome judge(LooseClasses.Result result) {
        if (result.failure() != null) {
            return refused(
                    result.woven().file(), String.valueOf(result.failure().getMessage()));
        }
        if (afterWeaving == null) {
            afterWeaving = new ClassCheck(this::findWoven, files.immutableTypes());
        }
        // Where ajc and the checker report the same misuse, the checker names the member more briefly.
        List<String> errors = afterWeaving.errorsIn(result.woven().file());
        return new Outcome(result.woven(), errors.isEmpty() ? result.misuses() : errors);
    }

    private static Outcome refused(ClassFile file, String reason) {
        return new Outcome(WovenClass.unchanged(file), List.of(reason));
    }

    private boolean lacksWeaving(String name) {
        Boolean known = lacking.get(name);
        if (known == null) {
            ClassFile file = findConcerned(name);
            known = file != null
                    && (lacksWeavingItself(file)
                            || file.header().supertypes().stream().anyMatch(this::lacksWeaving));
            lacking.put(name, known);
        }
        return known;
    }

    private boolean lacksWeavingItself(ClassFile file) {
        if (beforeWeaving == null) {
            beforeWeaving = new ClassCheck(this::find, files.immutableTypes());
        }
        if (!WovenFile.isWoven(file)) {
            return beforeWeaving.mayBeAdvised(file)
                    || !beforeWeaving.errorsIn(file).isEmpty();
        }
        // Holdfast's weaver has looked for the misuses in a class that it has woven. Plain ajc has not.
        return file.attribute(Checksum.NAME) != null
                ? beforeWeaving.isOutdated(file)
                : !beforeWeaving.errorsIn(file).isEmpty();
    }

    /** ajc has to see a class's supertypes, and the classes whose fields it uses, woven or in the same group. */
    private List<ClassFile> groupOf(ClassFile first) {
        List<ClassFile> group = new ArrayList<>(List.of(first));
        Set<String> seen = new HashSet<>(Set.of(first.name()));
        for (int i = 0; i < group.size(); i++) {
            for (String name : group.get(i).classConstants()) {
                if (seen.add(name) && !woven.containsKey(name) && lacksWeaving(name)) {
                    group.add(concerned.get(name));
                }
            }
        }
        return group;
    }

    private @Nullable ClassFile findConcerned(String name) {
        if (!concerned.containsKey(name) && !name.startsWith("java/") && !name.startsWith("[")) {
            ClassFile file = files.find(ClassFile.binaryName(name));
            if (file != null && file.name().equals(name) && triage.isConcerned(file)) {
                concerned.put(name, file);
            }
        }
        return concerned.get(name);
    }

    private @Nullable ClassFile find(String binaryName) {
        ClassFile file = concerned.get(binaryName.replace('.', '/'));
        return file != null ? file : files.find(binaryName);
    }

    private @Nullable ClassFile findWoven(String binaryName) {
        LooseClasses.Result result = woven.get(binaryName.replace('.', '/'));
        return result != null ? result.woven().file() : find(binaryName);
    }

    /** Woven code links against the internals of one weaving format. */
    private boolean hasThisVersion() {
        ClassFile stamp = files.find(WeavingFormat.class.getName());
        return stamp != null
                && stamp.readDeclarations().fields.stream()
                        .anyMatch(field -> Objects.equals(field.value, WeavingFormat.CURRENT));
    }
}
