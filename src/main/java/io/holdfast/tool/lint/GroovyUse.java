package io.holdfast.tool.lint;

import io.holdfast.tool.code.CompiledCode.Body;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * A read or write that Groovy's compiler has left to its run time, which looks for the member by name.
 *
 * @param skipsAccessors whether the code says {@code object.@name}
 * @param receiver the internal name of the class of the object, or null where the code does not show it
 */
record GroovyUse(
        String name,
        boolean isWrite,
        boolean skipsAccessors,
        @Nullable String receiver) {
    private static final String ADAPTER = "org/codehaus/groovy/runtime/ScriptBytecodeAdapter";
    private static final Pattern ADAPTER_METHOD =
            Pattern.compile("(get|set)(?:GroovyObject)?(Property|Field)(?:Safe|SpreadSafe|OnSuper)?");
    private static final Set<String> ANY_OBJECT = Set.of("java/lang/Object", "groovy/lang/GroovyObject");

    /** Gives null for any other instruction, and for a name that is computed. */
    static @Nullable GroovyUse at(AbstractInsnNode instruction, Body body) {
        if (instruction instanceof InvokeDynamicInsnNode site
                && site.bsm.getOwner().startsWith("org/codehaus/groovy/")
                && site.name.equals("getProperty")
                && site.bsmArgs[0] instanceof String name) {
            return new GroovyUse(name, false, false, classOf(Type.getArgumentTypes(site.desc)[0]));
        }
        if (instruction instanceof MethodInsnNode call && call.owner.equals(ADAPTER)) {
            Matcher method = ADAPTER_METHOD.matcher(call.name);
            // The name is the last argument, and the object comes before it.
            AbstractInsnNode last = before(call);
            last = last != null && last.getOpcode() == Opcodes.CHECKCAST ? before(last) : last;
            if (method.matches() && last instanceof LdcInsnNode constant && constant.cst instanceof String name) {
                String receiver = call.name.endsWith("SpreadSafe") ? null : classPushedBy(before(last), body);
                return new GroovyUse(
                        name, method.group(1).equals("set"), method.group(2).equals("Field"), receiver);
            }
        }
        return null;
    }

    private static @Nullable String classPushedBy(@Nullable AbstractInsnNode instruction, Body body) {
        if (instruction instanceof TypeInsnNode cast && cast.getOpcode() == Opcodes.CHECKCAST) {
            return ANY_OBJECT.contains(cast.desc)
                    ? classPushedBy(before(cast), body)
                    : classOf(Type.getObjectType(cast.desc));
        }
        if (instruction instanceof VarInsnNode load) {
            return classIn(load, body);
        }
        if (instruction instanceof FieldInsnNode read) {
            return classOf(Type.getType(read.desc));
        }
        if (instruction instanceof LdcInsnNode constant && constant.cst instanceof Type literal) {
            return classOf(literal);
        }
        // To the run time, a closure's this and the closure itself lead to the same object.
        return instruction instanceof MethodInsnNode call && call.name.equals("getThisObject")
                ? body.type.file().name()
                : null;
    }

    private static @Nullable String classIn(VarInsnNode load, Body body) {
        InsnList code = body.node.instructions;
        int at = code.indexOf(load);
        return Objects.requireNonNullElse(body.node.localVariables, List.<LocalVariableNode>of()).stream()
                .filter(local -> local.index == load.var)
                .filter(local -> code.indexOf(local.start) <= at && at < code.indexOf(local.end))
                .findFirst()
                .map(local -> classOf(Type.getType(local.desc)))
                .orElse(null);
    }

    private static @Nullable String classOf(Type type) {
        return type.getSort() == Type.OBJECT && !ANY_OBJECT.contains(type.getInternalName())
                ? type.getInternalName()
                : null;
    }

    private static @Nullable AbstractInsnNode before(AbstractInsnNode instruction) {
        AbstractInsnNode previous = instruction.getPrevious();
        while (previous != null && previous.getOpcode() < 0) {
            previous = previous.getPrevious();
        }
        return previous;
    }
}
