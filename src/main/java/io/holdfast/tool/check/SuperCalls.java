package io.holdfast.tool.check;

import io.holdfast.inherit.CallSuper;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Inheritance;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.ControlFlow;
import io.holdfast.tool.code.FieldRules;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Decides which overrides must make a super call, and reports those that can return without it. */
public final class SuperCalls {
    static final Rule MISSING = new Rule(
            "missing-super-call",
            "%s can return without calling %s, which @%s on %s requires. Make that call on every path that returns,"
                    + " outside any lambda.");

    private static final Set<String> ANNOTATIONS = Set.of(
            CallSuper.class.getName(),
            "androidx.annotation.CallSuper",
            "android.annotation.CallSuper",
            "android.support.annotation.CallSuper",
            "javax.annotation.OverridingMethodsMustInvokeSuper",
            "com.google.errorprone.annotations.OverridingMethodsMustInvokeSuper",
            "edu.umd.cs.findbugs.annotations.OverrideMustInvoke");

    /** A method that asks its overrides to call it. With {@code auto}, the advice makes a call that they leave out. */
    private record Demand(MethodModel method, String annotation, boolean auto) {}

    private final FieldRules fieldRules;
    private final Report report;
    private final Map<TypeModel, Map<MethodModel, Demand>> demandsByType = new HashMap<>();

    SuperCalls(FieldRules fieldRules, Report report) {
        this.fieldRules = fieldRules;
        this.report = report;
    }

    void check(ClassCode code) {
        BytecodeType type = code.type();
        Set<String> names = new HashSet<>();
        type.hierarchy().stream()
                .skip(1)
                .forEach(ancestor -> demandsIn(ancestor).keySet().forEach(method -> names.add(method.name())));
        for (MethodNode method : code.methods()) {
            BytecodeType.Declaration declaration =
                    names.contains(method.name) ? type.declaration(method.name, method.desc) : null;
            if (declaration != null && declaration.model().hasBody()) {
                check(code, method, declaration.model());
            }
        }
    }

    /** There can be several calls to make, since default methods are inherited side by side. */
    private void check(ClassCode code, MethodNode method, MethodModel override) {
        BytecodeType type = code.type();
        for (MethodModel parent : override.superMethods()) {
            Demand demand = parent.isAbstract() ? null : nearestDemand(parent);
            TypeModel through = demand == null || demand.auto() ? null : Inheritance.supertypeThatRuns(parent, type);
            if (demand == null || through == null) {
                continue;
            }
            if (ClassCode.isIntroduced(method)) {
                report.warning(
                        type.name() + method.name + method.desc,
                        override + " is declared by an aspect, so its super call is not checked.");
            } else {
                String call = (through.isInterface() ? through + ".super." : "super.")
                        + parent.name()
                        + (parent.parameterTypes().isEmpty() ? "()" : "(...)");
                returnWithout(instruction -> isCallTo(parent, instruction, type), code, method)
                        .ifPresent(line -> report.finding(
                                type, line, MISSING.message(override, call, demand.annotation(), demand.method())));
            }
        }
    }

    /**
     * The user's body is one of the layers, and the others return without a super call, as on a cache hit. So the body
     * is at fault exactly if every layer is.
     */
    private OptionalInt returnWithout(Predicate<MethodInsnNode> superCall, ClassCode code, MethodNode method) {
        OptionalInt line = OptionalInt.empty();
        for (MethodNode layer : code.layers(method)) {
            line = new ControlFlow(code, layer, fieldRules).firstReturnWithout(superCall);
            if (line.isEmpty()) {
                break;
            }
        }
        return line;
    }

    private @Nullable Demand nearestDemand(MethodModel parent) {
        return Stream.concat(Stream.of(parent), parent.overridden().stream())
                .flatMap(method -> Stream.ofNullable(demandsIn(method.owner()).get(method)))
                .findFirst()
                .orElse(null);
    }

    private Map<MethodModel, Demand> demandsIn(TypeModel type) {
        return demandsByType.computeIfAbsent(type, SuperCalls::readDemands);
    }

    private static Map<MethodModel, Demand> readDemands(TypeModel type) {
        Map<MethodModel, Demand> demands = new HashMap<>();
        for (BytecodeType.Declaration declaration : ((BytecodeType) type).declarations()) {
            MethodModel method = declaration.model();
            AnnotationModel own = method.annotation(CallSuper.class);
            boolean auto = own != null && own.flag("auto");
            Stream.concat(method.annotations().stream(), declaration.classFileAnnotations().stream())
                    .map(AnnotationModel::type)
                    .filter(ANNOTATIONS::contains)
                    .findFirst()
                    .ifPresent(annotation -> demands.put(method, new Demand(method, Names.type(annotation), auto)));
        }
        return demands;
    }

    public static boolean isCallTo(MethodModel parent, MethodInsnNode call, BytecodeType caller) {
        if (call.getOpcode() != Opcodes.INVOKESPECIAL
                || !call.name.equals(parent.name())
                || !BytecodeType.parameterTypes(call.desc).equals(parent.parameterTypes())) {
            return false;
        }
        TypeModel owner = caller.types().find(ClassFile.binaryName(call.owner));
        return owner != null && Inheritance.runs(owner, parent);
    }
}
