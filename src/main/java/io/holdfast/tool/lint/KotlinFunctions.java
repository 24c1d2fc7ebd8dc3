package io.holdfast.tool.lint;

import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.rule.Features;
import io.holdfast.internal.rule.KotlinRules;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.Lines;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Warns of the Kotlin functions that escape their advice: those that are inline, and those that are synthetic. */
final class KotlinFunctions implements Lint {
    static final Rule INLINE = Rule.warning(
            "kotlin-inline",
            "%s is inline, so Kotlin copies its unwoven body into its callers, where %s does not apply. Remove inline,"
                    + " or move the rule to a plain function that this one calls.");

    static final Rule INLINE_WOVEN = Rule.warning(
            "kotlin-inline-woven",
            "%s is inline, and weaving has tied its body to its class, so a caller that Kotlin compiles against"
                    + " the woven class, such as a test, fails. Remove inline, or make it an extension function that"
                    + " uses only functions and accessors.");

    static final Rule SYNTHETIC = Rule.warning(
            "kotlin-synthetic",
            "%s is synthetic, as @JvmSynthetic and a hidden deprecation make it, so Holdfast takes it for the"
                    + " compiler's own, and %s does not hold. Move the rule to a plain function that this one calls.");

    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        BytecodeType type = checked.type();
        if (KotlinRules.isKotlin(type)
                && (type.file().mentionsHoldfast() || !Features.of(type).isEmpty())) {
            Search search = new Search(checked.code(), checked.lines(), warnings);
            checked.code().methods().stream()
                    .filter(KotlinFunctions::isFunction)
                    .forEach(search::check);
        }
    }

    /** Leaves out the compiler's helpers, such as {@code access$run}, {@code run$default} and bridges. */
    private static boolean isFunction(MethodNode method) {
        boolean helper = (method.access & Opcodes.ACC_SYNTHETIC) != 0
                && (method.access & Opcodes.ACC_STATIC) != 0
                && method.name.contains("$");
        return !helper && !BytecodeType.isBridge(method) && !method.name.startsWith("<");
    }

    private static boolean isAtEnd(LabelNode label) {
        AbstractInsnNode next = label;
        while (next != null && next.getOpcode() < 0) {
            next = next.getNext();
        }
        return next == null;
    }

    /** Looks through one class. */
    private static final class Search {
        private final ClassCode code;
        private final Lines lines;
        private final Warnings warnings;
        private final ClassNode compiled;

        Search(ClassCode code, Lines lines, Warnings warnings) {
            this.code = code;
            this.lines = lines;
            this.warnings = warnings;
            ClassFile original = WovenFile.original(code.type().file());
            this.compiled = original == null ? code.node() : original.readWithCode();
        }

        void check(MethodNode node) {
            BytecodeType.Declaration declaration = code.type().declaration(node.name, node.desc);
            boolean inline = isInline(node);
            if (!inline && declaration != null) {
                return;
            }
            // A function with a reified type parameter is synthetic too, and so has no model yet.
            MethodModel method = declaration == null ? code.type().model(node) : declaration.model();
            if (KotlinRules.isCopyForInlining(method)) {
                return;
            }
            String features = Features.of(method).stream()
                    .map(rules -> rules.ruleOnCall(method))
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(" or "));
            if (!features.isEmpty()) {
                warnings.add((inline ? INLINE : SYNTHETIC).at(method, features), lines.ofMethod(node));
            } else if (inline && !method.isPrivate() && usesWeaverMadeMembers(node)) {
                warnings.add(INLINE_WOVEN.at(method), lines.ofMethod(node));
            }
        }

        /**
         * For debuggers, the compiler gives the body of an inline function a variable {@code $i$f$NAME}. A copy of the body
         * has it too, as in an overload that calls the function, but there it ends before the method does.
         */
        private boolean isInline(MethodNode woven) {
            List<MethodNode> bodies = compiled == code.node()
                    ? code.layers(woven)
                    : compiled.methods.stream()
                            .filter(method -> method.name.equals(woven.name) && method.desc.equals(woven.desc))
                            .toList();
            String marker = "$i$f$" + woven.name;
            return bodies.stream()
                            .filter(body -> body.localVariables != null)
                            .flatMap(body -> body.localVariables.stream())
                            .anyMatch(variable -> variable.name.equals(marker) && isAtEnd(variable.end))
                    // The state machine of a suspend function cuts its variables into pieces.
                    || compiled.methods.stream()
                            .anyMatch(copy ->
                                    copy.name.equals(woven.name + "$$forInline") && copy.desc.equals(woven.desc));
        }

        private boolean usesWeaverMadeMembers(MethodNode method) {
            String self = code.node().name;
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof FieldInsnNode use
                        && use.owner.equals(self)
                        && Names.isWeaverMade(use.name)) {
                    return true;
                }
                if (instruction instanceof MethodInsnNode call
                        && (ClassCode.isClosure(call.owner)
                                || (call.owner.equals(self) && Names.isWeaverMade(call.name)))) {
                    return true;
                }
            }
            return false;
        }
    }
}
