package io.holdfast.tool.lint;

import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Micronaut;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.CompiledCode;
import io.holdfast.tool.code.CompiledCode.Body;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Warns of a rule on an abstract method whose implementation is made at run time, and so is never woven.
 *
 * <p>No list of frameworks is complete, and the lack of an implementation proves nothing in a library. So there are three
 * signs: a known framework's marker on the type; the type's class literal in a method that calls a known factory; and a
 * type that is used but not implemented, where no other module can be expected to implement it.
 */
final class GeneratedImplementations implements Lint {
    static final Rule NOT_WOVEN = Rule.warning(
            "generated-implementation",
            "%s %s. A class that is made at run time is never woven, so %s would not apply. Move the rule to a class"
                    + " that calls the method, or to a default method that does.");

    private record Verdict(String reason, AbstractRules lost) {}

    private final Map<BytecodeType, Set<String>> namesByClass = new HashMap<>();

    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        BytecodeType type = checked.type();
        Verdict verdict = judge(type, checked);
        if (verdict != null) {
            AbstractRules unreported = verdict.lost.without(method -> isReportedAbove(type, method, checked));
            if (!unreported.isEmpty()) {
                warnings.add(NOT_WOVEN.at(type, verdict.reason, unreported));
            }
        }
        if (checked.code().anyCall(call -> ProxyFramework.calledBy(call) != null)) {
            checked.compiled().bodies().forEach(body -> checkFactories(body, checked, warnings));
        }
    }

    /** Judges a type of the user's by its declaration, and by what else the run has. */
    private @Nullable Verdict judge(BytecodeType type, CheckedClass checked) {
        AbstractRules rules = AbstractRules.of(type, checked.fieldRules());
        if (rules.isEmpty()) {
            return null;
        }
        Set<BytecodeType> own = checked.ownClasses().get();
        List<BytecodeType> subtypes =
                own.stream().filter(it -> it != type && it.isA(type.name())).toList();
        ProxyFramework framework = ProxyFramework.askedBy(type);
        if (framework == null) {
            // A subtype with a marker gets a warning of its own, which can name the framework.
            AbstractRules lost = rules.without(method -> subtypes.stream()
                    .anyMatch(it -> !it.implementationOf(method).isAbstract() || ProxyFramework.askedBy(it) != null));
            boolean isLeftToOthers =
                    (isExported(type) || subtypes.stream().anyMatch(GeneratedImplementations::isExported))
                            && own.stream().noneMatch(GeneratedImplementations::startsAnApplication);
            return lost.isEmpty() || isLeftToOthers || !isUsed(type, own)
                    ? null
                    : new Verdict("is used, but no class here implements it", lost);
        }
        if (subtypes.stream().anyMatch(it -> Micronaut.isIntroduction(it) || isServer(it, framework))) {
            return null;
        }
        AbstractRules lost = rules.without(method -> implementationsOf(method, type, own)
                .anyMatch(implementation -> framework.uses(implementation, type, method)));
        return lost.isEmpty() ? null : new Verdict("is implemented by " + framework, lost);
    }

    /** A base interface of many repositories is told once. */
    private boolean isReportedAbove(BytecodeType type, MethodModel method, CheckedClass checked) {
        return type.interfaces().stream()
                .map(BytecodeType.class::cast)
                .filter(checked.ownClasses().get()::contains)
                .map(parent -> judge(parent, checked))
                .anyMatch(above -> above != null && above.lost.byMethod().containsKey(method));
    }

    private static boolean isServer(BytecodeType subtype, ProxyFramework framework) {
        return framework.sharesItsInterfaces() && !subtype.isInterface();
    }

    /** A library has the implementation of its own fragment beside it. */
    private static Stream<BytecodeType> implementationsOf(
            MethodModel method, BytecodeType type, Set<BytecodeType> own) {
        String owner = method.owner().name();
        return Stream.concat(own.stream(), Stream.ofNullable(type.types().find(owner + "Impl")))
                .filter(it -> !it.isAbstract() && it.isA(owner));
    }

    private static boolean isExported(BytecodeType type) {
        return type.isPublic() || Modifier.isProtected(type.modifiers());
    }

    /** No other module builds on an application. */
    private static boolean startsAnApplication(BytecodeType type) {
        BytecodeType.Declaration withoutArguments = type.declaration("main", "()V");
        return type.declaration("main", "([Ljava/lang/String;)V") != null
                || (withoutArguments != null && withoutArguments.model().isStatic());
    }

    /** A type's default methods call its abstract ones whether or not any object of it exists. */
    private boolean isUsed(BytecodeType type, Set<BytecodeType> own) {
        String name = type.file().name();
        return own.stream()
                .filter(user -> user != type)
                .filter(user -> namesByClass
                        .computeIfAbsent(user, it -> it.file().names())
                        .contains(name))
                .flatMap(user -> new CompiledCode(user).bodies().stream())
                .flatMap(Body::instructions)
                .anyMatch(instruction -> callsMethodOf(name, instruction));
    }

    private static boolean callsMethodOf(String owner, AbstractInsnNode instruction) {
        if (instruction instanceof InvokeDynamicInsnNode reference) {
            return Stream.of(reference.bsmArgs)
                    .anyMatch(argument -> argument instanceof Handle method
                            && method.getTag() != Opcodes.H_INVOKESTATIC
                            && method.getOwner().equals(owner));
        }
        return instruction instanceof MethodInsnNode call
                && call.getOpcode() != Opcodes.INVOKESTATIC
                && call.owner.equals(owner);
    }

    private void checkFactories(Body body, CheckedClass checked, Warnings warnings) {
        for (AbstractInsnNode instruction : body.node.instructions) {
            ProxyFramework framework =
                    instruction instanceof MethodInsnNode call ? ProxyFramework.calledBy(call) : null;
            BytecodeType type = framework == null ? null : nearestLiteralWithRules(instruction, checked);
            if (type == null || (framework == ProxyFramework.JDK && hasTargetAtHand(body, type, checked.compiled()))) {
                continue;
            }
            // The type itself is the better place for the warning, if it gets one.
            if (!checked.ownClasses().get().contains(type) || judge(type, checked) == null) {
                warnings.add(
                        NOT_WOVEN.at(
                                Objects.requireNonNullElse(body.model(), checked.type()),
                                "has " + type + " implemented by " + framework,
                                AbstractRules.of(type, checked.fieldRules())),
                        CompiledCode.lineOf(instruction));
            }
        }
    }

    /** The search ends at the call of a factory before this one, which has taken the literals up to there. */
    private static @Nullable BytecodeType nearestLiteralWithRules(AbstractInsnNode factory, CheckedClass checked) {
        for (AbstractInsnNode at = factory.getPrevious(); at != null; at = at.getPrevious()) {
            if (at instanceof MethodInsnNode call && ProxyFramework.calledBy(call) != null) {
                return null;
            }
            boolean isAsked = at.getNext() instanceof MethodInsnNode call && call.owner.equals("java/lang/Class");
            if (at instanceof LdcInsnNode constant && constant.cst instanceof Type literal && !isAsked) {
                BytecodeType type = find(literal, checked.type());
                if (type != null
                        && type.isInterface()
                        && !AbstractRules.of(type, checked.fieldRules()).isEmpty()) {
                    return type;
                }
            }
        }
        return null;
    }

    /** A method that makes a proxy, and holds another object of its interface, is taken to pass the calls on to that. */
    private static boolean hasTargetAtHand(Body body, TypeModel proxied, CompiledCode code) {
        Callees callees = new Callees(code);
        List<Callees.Call> handlers = body.instructions()
                .flatMap(it -> callees.callbacksOf(it).stream())
                .toList();
        Stream<Type> values = Stream.concat(Stream.of(body), callees.reachedBy(handlers, false).stream())
                .flatMap(Body::instructions)
                .flatMap(instruction -> Stream.ofNullable(valueOf(instruction)));
        return Stream.concat(Stream.of(Type.getArgumentTypes(body.node.desc)), values)
                        .map(value -> find(value, body.type))
                        .anyMatch(type -> type != null && type.isA(proxied.name()))
                || (!Modifier.isStatic(body.node.access) && body.type.isA(proxied.name()));
    }

    private static @Nullable Type valueOf(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof FieldInsnNode read && (opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC)) {
            return Type.getType(read.desc);
        }
        if (instruction instanceof TypeInsnNode made && opcode == Opcodes.NEW) {
            return Type.getObjectType(made.desc);
        }
        return instruction instanceof MethodInsnNode call ? Type.getReturnType(call.desc) : null;
    }

    private static @Nullable BytecodeType find(Type type, BytecodeType user) {
        return type.getSort() == Type.OBJECT && !type.getInternalName().startsWith("java/")
                ? user.types().find(ClassFile.binaryName(type.getInternalName()))
                : null;
    }
}
