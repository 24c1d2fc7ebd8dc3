package io.holdfast.tool.shortcut;

import io.holdfast.internal.known.Fingerprints;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Hierarchy;
import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.rewrite.Failures;
import io.holdfast.tool.rewrite.Precautions;
import io.holdfast.tool.rewrite.TypeRelations;
import io.holdfast.tool.rewrite.WovenClass;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/**
 * Applies the shortcuts to classes that have just been woven together. No shortcut changes what a rule does, so a class
 * that would outgrow a limit of the JVM stays as ajc has woven it, with a warning. Any other failure is a fault of
 * Holdfast, and fails the run.
 */
public final class Shortcuts {
    private final Map<String, ClassFile> compiled = new HashMap<>();
    private final Map<String, WovenClass> waiting = new HashMap<>();
    private final Map<String, WovenClass> done = new HashMap<>();
    private final Map<String, Integer> fingerprints = new HashMap<>();
    private final Set<String> failed = new HashSet<>();
    private final Hierarchy hierarchy;
    private final Precautions precautions;
    private final WeaverState.Factory states;
    private final Survey survey;
    private final Report report;
    private final Library library = new Library();

    /**
     * The map leads from the compiler's classes to the woven ones. The source finds those and all others by binary
     * name.
     */
    public Shortcuts(Map<ClassFile, WovenClass> woven, Function<String, @Nullable ClassFile> source, Report report) {
        this.report = report;
        this.hierarchy = new Hierarchy(source);
        this.precautions = new Precautions(hierarchy);
        this.states = new WeaverState.Factory(precautions);
        this.survey = new Survey(source);
        woven.forEach((start, result) -> {
            compiled.put(start.name(), start);
            (result.file() == start ? done : waiting).put(start.name(), result);
        });
    }

    /** The class of this internal name as it is to be written, or null if it is not one of those that were given. */
    public @Nullable WovenClass of(String name) {
        WovenClass woven = waiting.remove(name);
        if (woven != null) {
            done.put(name, shorten(Objects.requireNonNull(compiled.get(name)), woven));
        }
        return done.get(name);
    }

    /** Tells whether the class of this internal name had to do without the shortcuts. */
    public boolean failedOn(String name) {
        return failed.contains(name);
    }

    private WovenClass shorten(ClassFile start, WovenClass woven) {
        try {
            return new Shortening(start, woven.file(), library, states)
                    .apply(
                            woven.closures(),
                            new Knowledge(start, woven.file(), survey, precautions),
                            fingerprint(woven.file(), Fingerprints.checksumOfCompiled(start.bytes())),
                            hierarchy);
        } catch (RuntimeException e) {
            failed.add(start.name());
            if (!Failures.isSizeLimit(e)) {
                report.failure(Failures.faultInShortcuts(start, e));
                return woven;
            }
            report.warning("shortcuts in " + start.name(), Failures.withoutShortcuts(start));
            ClassNode node = woven.file().readWhole();
            WeaverState state = states.of(start, start.readDeclarations(), woven.file(), node);
            return new WovenClass(state.writeWith(node, woven.file()), woven.closures());
        }
    }

    /** What {@link Fingerprints} will compute from the loaded class. */
    private int fingerprint(ClassFile file, int checksum) {
        int fingerprint = Fingerprints.start(file.name().replace('/', '.'), checksum);
        for (String supertype : file.header().supertypes()) {
            if (!supertype.equals(TypeRelations.OBJECT)) {
                fingerprint = Fingerprints.add(fingerprint, ofSupertype(supertype));
            }
        }
        return fingerprint;
    }

    private int ofSupertype(String name) {
        String binaryName = name.replace('/', '.');
        if (Fingerprints.countsByName(binaryName)) {
            return binaryName.hashCode();
        }
        // The 0 is a placeholder. It ends a cycle of supertypes, which stale class files can form, and it stays as the
        // fingerprint of a missing class.
        Integer known = fingerprints.putIfAbsent(name, 0);
        if (known != null) {
            return known;
        }
        WovenClass shortened = of(name);
        ClassFile file = shortened != null ? shortened.file() : hierarchy.find(name);
        if (file == null) {
            return 0;
        }
        ClassFile original = describesItself(file) ? WovenFile.original(file) : null;
        int fingerprint = fingerprint(
                file,
                original != null
                        ? Fingerprints.checksumOfCompiled(original.bytes())
                        : Fingerprints.checksum(file.bytes()));
        fingerprints.put(name, fingerprint);
        return fingerprint;
    }

    private static boolean describesItself(ClassFile file) {
        return !file.header().isInterface()
                && file.readDeclarations().fields.stream()
                        .anyMatch(field -> field.name.equals(JoinPointConstants.CLASS_FIELD));
    }
}
