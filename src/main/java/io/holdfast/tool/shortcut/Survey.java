package io.holdfast.tool.shortcut;

import io.holdfast.call.Interceptor;
import io.holdfast.inherit.internal.CallSuperRules;
import io.holdfast.internal.known.Fingerprints;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.verify.Verdicts;
import io.holdfast.tool.Report;
import io.holdfast.tool.check.SuperCalls;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.ControlFlow;
import io.holdfast.tool.code.Types;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/** Judges woven classes at build time as their first use would, to find out what the weaver may vouch for. */
public final class Survey {
    private static final Set<String> LANGUAGE_BASES = Set.of("java.lang.Object", "java.lang.Enum", "java.lang.Record");

    private final Types types;

    /** The source finds a woven class by its binary name. What is missing there is for the checker to report. */
    public Survey(Function<String, @Nullable ClassFile> source) {
        this.types = new Types(source, new Report());
    }

    /**
     * A woven class that has no misuse.
     *
     * @param staysSound whether that holds for as long as its supertypes stay as they are. It does not if a rule has
     *     looked at any other class.
     */
    public record Sound(TypeModel model, boolean staysSound) {}

    /**
     * Gives null if the weaver cannot vouch for the class: it has a misuse, a supertype is missing, or it inherits code
     * that depends on the version of the JDK.
     */
    public @Nullable Sound judge(ClassFile woven) {
        BytecodeType type = types.find(ClassFile.binaryName(woven.name()));
        if (type == null
                || type.isGenerated()
                || !type.isWoven()
                || !type.hierarchy().stream().allMatch(this::isKnownAtBuildTime)) {
            return null;
        }
        types.resolved().clear();
        if (!Verdicts.judge(type).isSound()) {
            return null;
        }
        return new Sound(
                type,
                types.resolved().stream()
                        .allMatch(name -> Fingerprints.countsByName(name) || type.isA(name) || isInterceptor(name)));
    }

    /** Gives null for a method that a compiler or weaving added. */
    public static @Nullable MethodModel method(TypeModel type, MethodNode method) {
        BytecodeType.Declaration declaration = ((BytecodeType) type).declaration(method.name, method.desc);
        return declaration == null ? null : declaration.model();
    }

    /** Tells whether an override, as it was compiled, has made each required super call whenever it returns. */
    public boolean provesSuperCalls(MethodModel override, ClassFile compiled) {
        BytecodeType type = (BytecodeType) override.owner();
        ClassCode code = new ClassCode(BytecodeType.read(compiled, types));
        return code.methods().stream()
                .filter(body -> method(type, body) == override)
                .anyMatch(body -> CallSuperRules.requiredSuperCalls(override).stream()
                        .allMatch(parent -> ControlFlow.strict(code, body)
                                .firstReturnWithout(call -> SuperCalls.isCallTo(parent, call, type))
                                .isEmpty()));
    }

    /** A change in an interceptor cannot make the facts wrong, because it is judged again before its first call. */
    private boolean isInterceptor(String name) {
        TypeModel type = types.find(name);
        return type != null && type.isA(Interceptor.class);
    }

    /**
     * Tells whether all of a type is known at build time. Its direct supertypes must be on the class path. A type of
     * the JDK must be {@code Object}, {@code Enum}, {@code Record} or an interface without default methods, because the
     * code of any other may differ in the JDK that runs the program.
     */
    private boolean isKnownAtBuildTime(TypeModel type) {
        if (type.isPlatform()) {
            return LANGUAGE_BASES.contains(type.name())
                    || (type.isInterface()
                            && type.methods().stream().noneMatch(method -> method.isVirtual() && method.hasBody()));
        }
        return ((BytecodeType) type)
                .file().header().supertypes().stream().allMatch(name -> types.find(ClassFile.binaryName(name)) != null);
    }
}
