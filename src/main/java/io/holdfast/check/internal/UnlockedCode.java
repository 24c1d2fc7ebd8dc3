package io.holdfast.check.internal;

import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.rule.Rule;
import io.holdfast.lock.Unguarded;
import io.holdfast.lock.internal.LockRules;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Warns of code that uses the fields of a {@code @Guarded} object where nobody has taken its lock. */
final class UnlockedCode {
    static final Rule CALLBACK = Rule.warning(
            "guarded-callback",
            "%s hands out a callback that uses %s, and that runs later, without the lock of the @Guarded object. Move the"
                    + " work into a private method, and mark that @Writes or @Reads.");
    static final Rule PEER = Rule.warning(
            "guarded-peer",
            "%s reaches %s in another @Guarded object, whose lock it does not hold. Go through a method of that object"
                    + " that is non-private, @Writes or @Reads, or use Locks.write.");
    static final Rule EXEMPT = Rule.warning(
            "unguarded-write",
            "%s is @Unguarded, but writes %s, which needs the lock. Move the write into a private method, and mark that"
                    + " @Writes.");

    /** The methods that keep a callback for later. Any other is taken to call it at once, as forEach does. */
    private static final Pattern KEEPS = Pattern.compile("(add|set|register|subscribe|schedule|on|start)(\\p{Lu}.*)?"
            + "|submit|execute|invokeLater|runLater|.*Async|then\\p{Lu}.*|whenComplete|newThread|put");

    private final Callees callees;
    private final Warnings warnings;

    private UnlockedCode(Callees callees, Warnings warnings) {
        this.callees = callees;
        this.warnings = warnings;
    }

    static void check(CompiledCode code, Warnings warnings) {
        if (!LockRules.isGuarded(code.type())) {
            return;
        }
        UnlockedCode unlocked = new UnlockedCode(new Callees(code), warnings);
        for (CompiledCode.Body body : code.bodies()) {
            MethodModel method = body.model();
            if (method != null) {
                unlocked.checkCallbacks(body, method);
                unlocked.checkPeers(body, method);
                unlocked.checkExempt(body, method);
            }
        }
    }

    private void checkCallbacks(CompiledCode.Body body, MethodModel method) {
        if (body.instructions().allMatch(made -> callees.callbacksOf(made).isEmpty())) {
            return;
        }
        body.instructions()
                .flatMap(user -> keptBy(user, body))
                .flatMap(made -> firstUse(callees.callbacksOf(made), true).stream())
                .findFirst()
                .ifPresent(field -> warnings.add(CALLBACK.at(method, field)));
    }

    /** The sources of the values that outlive this instruction. */
    private static Stream<AbstractInsnNode> keptBy(AbstractInsnNode user, CompiledCode.Body body) {
        int operands = 0;
        if (user instanceof MethodInsnNode call) {
            boolean keeps = KEEPS.matcher(call.name).matches()
                    || (call.name.equals(MethodModel.CONSTRUCTOR)
                            && call.owner.matches("java/lang/Thread|.*Task|.*Timer"));
            operands = keeps ? Type.getArgumentTypes(call.desc).length : 0;
        } else if (user.getOpcode() == Opcodes.ARETURN
                || (user instanceof FieldInsnNode use && FieldUse.isWrite(use))) {
            // What a private field keeps is most often called by the object's own methods.
            FieldModel field = body.field(user);
            MethodModel method = body.model();
            operands = (field != null ? field.isPrivate() : method != null && method.isPrivate()) ? 0 : 1;
        }
        return IntStream.range(0, operands).boxed().flatMap(depth -> body.flow().sources(user, depth).stream());
    }

    private void checkPeers(CompiledCode.Body body, MethodModel method) {
        body.instructions()
                .flatMap(instruction -> reachedInPeer(instruction, body, method).stream())
                .findFirst()
                .ifPresent(field -> warnings.add(PEER.at(method, field)));
    }

    private Optional<FieldModel> reachedInPeer(
            AbstractInsnNode instruction, CompiledCode.Body body, MethodModel method) {
        if (instruction.getOpcode() == Opcodes.PUTFIELD) {
            return Optional.ofNullable(body.field(instruction))
                    .filter(field -> LockRules.isGuarded(field.owner()) && isPeer(instruction, 1, body, method));
        }
        if (instruction instanceof MethodInsnNode call && call.getOpcode() != Opcodes.INVOKESTATIC) {
            MethodModel called =
                    call.owner.equals(body.type.file().name()) ? body.method(call.owner, call.name, call.desc) : null;
            if (called != null
                    && called.isPrivate()
                    && isPeer(call, Type.getArgumentTypes(call.desc).length, body, method)) {
                return firstUse(List.of(new Callees.Call(call.owner, call.name, call.desc)), true);
            }
        }
        return Optional.empty();
    }

    /** A private method's caller may have made its argument just now, or may hold that one's lock. */
    private static boolean isPeer(AbstractInsnNode user, int depth, CompiledCode.Body body, MethodModel method) {
        return body.flow().sources(user, depth).stream()
                .anyMatch(source -> DataFlow.isParameter(source)
                        ? !method.isPrivate()
                        : source instanceof FieldInsnNode && !DataFlow.isThisOrOuter(source));
    }

    private void checkExempt(CompiledCode.Body body, MethodModel method) {
        if (method.has(Unguarded.class) && !method.isPrivate()) {
            Callees.Call call = new Callees.Call(body.type.file().name(), body.node.name, body.node.desc);
            firstUse(List.of(call), false).ifPresent(field -> warnings.add(EXEMPT.at(method, field)));
        }
    }

    /** The first field that these calls write without a lock or, if reads count, read while it can change. */
    private Optional<FieldModel> firstUse(List<Callees.Call> calls, boolean readsCount) {
        return callees.reachedBy(calls, false).stream()
                .flatMap(body -> {
                    MethodModel method = body.model();
                    boolean reads = readsCount && (method == null || !method.has(Unguarded.class));
                    return body.instructions()
                            .filter(use -> use.getOpcode() == Opcodes.PUTFIELD
                                    || (reads && use.getOpcode() == Opcodes.GETFIELD))
                            .flatMap(use ->
                                    Stream.ofNullable(body.field(use)).filter(field -> needsLock(field, use, body)));
                })
                .findFirst();
    }

    private static boolean needsLock(FieldModel field, AbstractInsnNode use, CompiledCode.Body body) {
        boolean write = use.getOpcode() == Opcodes.PUTFIELD;
        if (!LockRules.isGuarded(field.owner())
                || body.flow().sources(use, write ? 1 : 0).stream().noneMatch(DataFlow::isThisOrOuter)) {
            return false;
        }
        if (!field.isFinal()) {
            return write || !Modifier.isVolatile(field.modifiers());
        }
        return field.type().endsWith("[]")
                || field.type()
                        .matches("java\\.util\\.\\w*(Collection|List|Set|Map|Queue|Deque)|java\\.lang\\.StringBuilder");
    }
}
