package io.holdfast.tool.check;

import io.holdfast.field.internal.AccessorOnlyRules;
import io.holdfast.internal.Woven;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.model.Code;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Micronaut;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.CoreRules;
import io.holdfast.internal.rule.Features;
import io.holdfast.tool.Report;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.ClassPath;
import io.holdfast.tool.classfile.Hierarchy;
import io.holdfast.tool.classfile.Jdk;
import io.holdfast.tool.classfile.Location;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.CompiledCode;
import io.holdfast.tool.code.FieldRules;
import io.holdfast.tool.code.FieldUse;
import io.holdfast.tool.code.Lines;
import io.holdfast.tool.code.Types;
import io.holdfast.tool.lint.CheckedClass;
import io.holdfast.tool.lint.Lints;
import io.holdfast.tool.lint.Warnings;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One run of the checker. A file that cannot be checked is named, and the others are checked all the same. */
public final class Inspection {
    private final Report report;
    private final FieldRules fieldRules = new FieldRules();
    private final SuperCalls superCalls;
    private final ImmutableTypes immutableTypes;

    /** The classes outside libraries. Only they get warnings, since the user could neither mend nor silence others. */
    private final Set<BytecodeType> own;

    /** Whether the check under way has used what no name in its class leads to. */
    private boolean lookedFurther;

    private @Nullable Lints lints;

    Inspection(Report report, Set<BytecodeType> own, ImmutableTypes immutableTypes) {
        this.immutableTypes = immutableTypes;
        this.report = report;
        this.own = own;
        this.superCalls = new SuperCalls(fieldRules, report);
    }

    public static Report run(List<Path> targets, List<Path> classPath, Jdk jdk) {
        Report report = new Report();
        List<Location> locations = new ArrayList<>();
        try (ClassPath libraries = new ClassPath(classPath, jdk, report)) {
            targets.forEach(target -> report.attempt(() -> locations.add(Location.open(target))));
            run(locations, libraries, report, name -> false);
        } finally {
            locations.forEach(Location::close);
        }
        return report;
    }

    /**
     * Gives the internal names of the <em>clean</em> classes: those that passed without a word, and whose check
     * read only what the weaver's cache expects.
     *
     * @param isClean tells the classes that an earlier run found clean, which are not checked again
     */
    public static List<String> run(
            List<Location> targets, ClassPath classPath, Report report, Predicate<String> isClean) {
        Types types = new Types(classPath::find, report);
        List<BytecodeType> classes = new ArrayList<>();
        List<Location> libraries = new ArrayList<>();
        for (Location target : targets) {
            Types view = types.newView();
            report.attempt(() -> target.requireClassFiles()
                    .forEach(file -> report.attempt(() -> classes.add(view.add(file.read())))));
            report.attempt(() -> {
                classPath.addLibrariesOf(target);
                libraries.addAll(target.libraries());
            });
        }
        Set<BytecodeType> own = Set.copyOf(classes);
        Hierarchy hierarchy = new Hierarchy(types::findFile);
        for (Location library : libraries) {
            addConcerned(library, hierarchy, types.newView(), classes, report);
        }
        Inspection inspection = new Inspection(report, own, new ImmutableTypes(targets, classPath, types, report));
        Dependencies dependencies = new Dependencies(classes, report);
        List<String> clean = new ArrayList<>();
        for (BytecodeType type : classes) {
            if (ClassCode.isClosure(type.name())) {
                continue;
            }
            if (isClean.test(type.file().name())) {
                report.countChecked();
            } else if (inspection.passesAlone(type, dependencies)) {
                clean.add(type.file().name());
            }
        }
        // What is wrong with a class on the class path is said only once, so its other users only seem clean.
        return report.isClean() && report.warnings().isEmpty() ? clean : List.of();
    }

    /** Most of an application's libraries are other people's, and only what a feature concerns in them is judged. */
    private static void addConcerned(
            Location library, Hierarchy hierarchy, Types view, List<BytecodeType> classes, Report report) {
        if (library.find(Woven.class.getName().replace('.', '/') + ClassFile.SUFFIX) != null) {
            return;
        }
        for (Location.Entry entry : library.classFiles()) {
            report.attempt(() -> {
                ClassFile file = entry.read();
                if (hierarchy.mayNeedWeaving(file)) {
                    classes.add(view.add(file));
                }
            });
        }
    }

    private boolean passesAlone(BytecodeType type, Dependencies dependencies) {
        int saidBefore = report.countSaid();
        lookedFurther = false;
        checkOrExplain(type, dependencies::check);
        return report.countSaid() == saidBefore && !lookedFurther;
    }

    private Set<BytecodeType> allOwn() {
        lookedFurther = true;
        return own;
    }

    /** The consumer judges the classes that this one uses. */
    void checkOrExplain(BytecodeType type, Consumer<ClassCode> dependencies) {
        try {
            check(type, dependencies);
            report.countChecked();
        } catch (ToolException e) {
            report.failure(e);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            // Bad bytes in this class or in one it uses are the likely cause, but a fault in a rule looks the same.
            report.failure(new ToolException(
                    type.file().origin() + " cannot be analysed"
                            + (e.getMessage() == null ? "" : " (" + e.getMessage() + ")")
                            + ". Build it again. If the JVM accepts it, report this to Holdfast.",
                    e));
        }
    }

    private void check(BytecodeType type, Consumer<ClassCode> dependencies) {
        requireAcyclic(type);
        ClassCode code = new ClassCode(type);
        List<FieldUse> uses = FieldUse.allIn(code);
        Lines lines = new Lines(code, uses);
        CheckedClass checked = new CheckedClass(code, new CompiledCode(type), uses, lines, fieldRules, this::allOwn);
        Warnings warnings = new Warnings(code, lines, report);
        int findingsBefore = report.countFindings();
        if (checked.usesFeatures()) {
            List<Finding> findings = Features.findings(type);
            lookedFurther |= findings.removeIf(immutableTypes::excuse);
            findings.forEach(finding -> add(finding, lines.of(finding.element()), warnings));
            // A feature may have a better word for the same override.
            if (findings.stream().allMatch(finding -> finding.rule().isWarning())) {
                ApiOverrides.check(code, lines, report);
            }
        }
        AjcDamage.check(code, lines, report);
        if (Micronaut.isProxy(type)) {
            // The aspects leave its code alone, and the user could not change it.
            dependencies.accept(code);
            return;
        }
        if (!type.isWoven()) {
            if (checked.usesFeatures() && Features.needsWeaving(type)) {
                report.finding(type, lines.of(type), CoreRules.NOT_WOVEN.message(type.name()));
            } else {
                checkAdvisedUsesAreWoven(code, uses);
            }
        }
        uses.forEach(use -> checkUse(code, use, warnings));
        // A misuse may have kept the class from getting its advice, and weaving it again would not help then.
        if (report.countFindings() == findingsBefore) {
            ChangedLibraries.check(code, uses, lines, report);
        }
        if (!Micronaut.isIntroduction(type)) {
            superCalls.check(code);
        }
        Lambdas.check(code, fieldRules, report);
        dependencies.accept(code);
        if (own.contains(type)) {
            lints().check(checked, warnings);
        }
    }

    /** Finding the lints takes a search of the jar, which a run that checks no class of its own is spared. */
    private Lints lints() {
        if (lints == null) {
            lints = new Lints();
        }
        return lints;
    }

    /** Reports what a feature has found, as an error or as a warning. */
    private void add(Finding finding, int line, Warnings warnings) {
        BytecodeType type = warnings.code().type();
        if (!finding.rule().isWarning()) {
            report.finding(type, line, finding.message());
        } else if (own.contains(type)) {
            warnings.add(finding, line);
        }
    }

    /**
     * A class that only touches another class's field that has a rule gets no {@code @Woven} annotation, so its code
     * has to tell.
     */
    private void checkAdvisedUsesAreWoven(ClassCode code, List<FieldUse> uses) {
        BytecodeType type = code.type();
        uses.stream()
                .filter(use -> fieldRules.isAdvised(use.instruction(), type))
                .min(Comparator.comparingInt(FieldUse::line))
                .filter(use -> !code.callsHoldfastAdvice())
                .ifPresent(use -> {
                    String subject = type.name() + ", which " + (use.isWrite() ? "writes " : "reads ")
                            + fieldRules.field(use.instruction(), type) + ",";
                    report.finding(type, use.line(), CoreRules.NOT_WOVEN.message(subject));
                });
    }

    private void checkUse(ClassCode code, FieldUse use, Warnings warnings) {
        BytecodeType type = code.type();
        FieldModel field = fieldRules.field(use.instruction(), type);
        if (field == null) {
            return;
        }
        AccessorOnlyRules.checkUse(field, use.holder(), finding -> add(finding, use.line(), warnings));
        if (!use.isWrite() && code.lacksCast(use.instruction())) {
            String subclass = Names.type(ClassFile.binaryName(use.instruction().owner));
            report.finding(type, use.line(), CoreRules.GENERIC_FIELD.message(subclass));
        }
        if (use.beforeSuper() && use.isWrite() && !field.isStatic() && fieldRules.isAdvised(use.instruction(), type)) {
            report.finding(type, use.line(), CoreRules.WRITE_BEFORE_SUPER.message(field));
        }
        if (fieldRules.rulesOf(field.owner()).stream()
                .anyMatch(rules -> rules.advisesAround(field, use.isWrite(), type))) {
            checkWrappedUse(code, use, field);
        }
    }

    private void checkWrappedUse(ClassCode code, FieldUse use, FieldModel field) {
        BytecodeType type = code.type();
        if (Modifier.isProtected(field.modifiers())
                && !field.isStatic()
                && !field.owner().packageName().equals(type.packageName())
                && code.widensTarget(use.instruction())) {
            report.finding(type, use.line(), CoreRules.PROTECTED_FIELD.message(field));
        }
        if (type.isInterface() && use.holder().kind() == Code.Kind.STATIC_INITIALIZER) {
            report.finding(type, use.line(), CoreRules.INTERFACE_INITIALIZER.message(field));
        }
        // To the JVM a protected class is public, and a private one is open to its package.
        TypeModel held = type.resolve(field.type().replace("[]", ""));
        if (held != null
                && !held.isPublic()
                && !Modifier.isProtected(held.modifiers())
                && !held.packageName().equals(type.packageName())) {
            report.finding(type, use.line(), CoreRules.HIDDEN_TYPE.message(field, held));
        }
    }

    /** Stale files can form a cycle that no compiler would accept. */
    private static void requireAcyclic(BytecodeType type) {
        for (TypeModel ancestor : type.hierarchy()) {
            if (ancestor.superclass() == type || ancestor.interfaces().contains(type)) {
                throw new ToolException(type.file().origin() + " inherits from itself, through " + ancestor.name()
                        + ". Build both again.");
            }
        }
    }
}
