package io.holdfast.tool.lint;

import io.holdfast.internal.model.MethodModel;
import io.holdfast.lock.internal.LockRules;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.CompiledCode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Follows the calls and the callbacks of a class's code, as far as they lead to code that takes no lock by itself. */
final class Callees {
    /** A call, or the method behind a lambda or a method reference. */
    record Call(String owner, String name, String descriptor) {}

    private final CompiledCode code;
    private final Map<String, Optional<CompiledCode>> others = new HashMap<>();

    Callees(CompiledCode code) {
        this.code = code;
    }

    /** Gives null for any other instruction. */
    static @Nullable Call callBy(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call ? new Call(call.owner, call.name, call.desc) : null;
    }

    /** What the object that this instruction makes runs when it is called back: a lambda's body, or an inner class's. */
    List<Call> callbacksOf(AbstractInsnNode made) {
        if (made instanceof InvokeDynamicInsnNode lambda
                && ClassCode.makesLambda(lambda)
                && lambda.bsmArgs[1] instanceof Handle it) {
            return List.of(new Call(it.getOwner(), it.getName(), it.getDesc()));
        }
        if (made.getOpcode() == Opcodes.NEW && made instanceof TypeInsnNode type) {
            return codeOf(type.desc).stream()
                    .filter(inner ->
                            inner.type().isNested() && !inner.type().isStatic() && !LockRules.isGuarded(inner.type()))
                    .flatMap(inner -> inner.bodies().stream())
                    .filter(body -> !body.node.name.startsWith("<"))
                    .map(body -> new Call(type.desc, body.node.name, body.node.desc))
                    .toList();
        }
        return List.of();
    }

    /** The code that these calls run under their caller's lock or lack of it, with that of the callbacks made there. */
    Set<CompiledCode.Body> reachedBy(List<Call> calls, boolean withCallbacks) {
        Set<CompiledCode.Body> reached = new LinkedHashSet<>();
        Deque<Call> open = new ArrayDeque<>(calls);
        for (Call call = open.poll(); call != null; call = open.poll()) {
            CompiledCode.Body body = bodyOf(call);
            MethodModel method = body == null ? null : body.model();
            if (body != null && (method == null || !LockRules.takesLock(method)) && reached.add(body)) {
                body.instructions().forEach(instruction -> {
                    Stream.ofNullable(callBy(instruction)).forEach(open::add);
                    open.addAll(withCallbacks ? callbacksOf(instruction) : List.of());
                });
            }
        }
        return reached;
    }

    private CompiledCode.@Nullable Body bodyOf(Call call) {
        return codeOf(call.owner())
                .map(owner -> owner.body(call.name(), call.descriptor()))
                .orElse(null);
    }

    /** Only classes of the same source class can use each other's private members. */
    private Optional<CompiledCode> codeOf(String name) {
        String own = code.type().file().name();
        if (name.equals(own)) {
            return Optional.of(code);
        }
        if (!ClassFile.topLevel(name).equals(ClassFile.topLevel(own))) {
            return Optional.empty();
        }
        return others.computeIfAbsent(
                name,
                key -> Optional.ofNullable(code.type().types().find(ClassFile.binaryName(key)))
                        .map(CompiledCode::new));
    }
}
