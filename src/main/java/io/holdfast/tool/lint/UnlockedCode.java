package io.holdfast.tool.lint;

import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.lock.Locks;
import io.holdfast.lock.Unguarded;
import io.holdfast.lock.internal.LockRules;
import io.holdfast.tool.code.CompiledCode;
import io.holdfast.tool.code.DataFlow;
import io.holdfast.tool.code.FieldUse;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Warns of code that uses the fields of a {@code @Guarded} object where nobody has taken its lock. */
final class UnlockedCode implements FeatureLint {
    static final Rule CALLBACK = Rule.warning(
            "guarded-callback",
            "%s hands out a callback that uses %s, and that can run without the lock of the @Guarded object. Move the"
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
            + "|submit|invokeLater|runLater|.*Async|then\\p{Lu}.*|whenComplete|newThread|put");

    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        if (!LockRules.isGuarded(checked.type())) {
            return;
        }
        Search search = new Search(new Callees(checked.compiled()), warnings);
        for (CompiledCode.Body body : checked.compiled().bodies()) {
            MethodModel method = body.model();
            if (method != null) {
                search.checkCallbacks(body, method);
                search.checkPeers(body, method);
                search.checkExempt(body, method);
            }
        }
    }

    /** The sources of the values that outlive this instruction. */
    private static Stream<AbstractInsnNode> keptBy(AbstractInsnNode user, CompiledCode.Body body) {
        int operands = 0;
        if (user instanceof MethodInsnNode call) {
            boolean keeps = KEEPS.matcher(call.name).matches()
                    || (call.name.equals("execute") && body.isCallOn(call, Executor.class.getName()))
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

    /** Compilers keep {@code this} in fields of their own, for an inner class or while a Kotlin function is suspended. */
    private static boolean isWrittenField(AbstractInsnNode source) {
        return source instanceof FieldInsnNode read && !read.name.contains("$");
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

    /** Looks through one class. */
    private static final class Search {
        private final Callees callees;
        private final Warnings warnings;

        Search(Callees callees, Warnings warnings) {
            this.callees = callees;
            this.warnings = warnings;
        }

        void checkCallbacks(CompiledCode.Body body, MethodModel method) {
            if (body.instructions().allMatch(made -> callees.callbacksOf(made).isEmpty())) {
                return;
            }
            Stream<FieldModel> later = body.instructions()
                    .flatMap(user -> keptBy(user, body))
                    .flatMap(made -> firstUse(callees.callbacksOf(made), true).stream());
            // The workers of a parallel stream may read, because their caller keeps the writers out.
            Stream<FieldModel> beside =
                    LockWaits.goesParallel(body) ? firstUse(callbacksIn(body), false).stream() : Stream.empty();
            Stream.concat(later, beside).findFirst().ifPresent(field -> warnings.add(CALLBACK.at(method, field)));
        }

        /** A step that is given to {@code Locks} runs under the lock. */
        private List<Callees.Call> callbacksIn(CompiledCode.Body body) {
            Set<AbstractInsnNode> steps = body.instructions()
                    .flatMap(it ->
                            it instanceof MethodInsnNode call && call.owner.equals(Type.getInternalName(Locks.class))
                                    ? body.flow().operandsOf(call)
                                    : Stream.empty())
                    .collect(Collectors.toSet());
            return body.instructions()
                    .filter(made -> !steps.contains(made))
                    .flatMap(made -> callees.callbacksOf(made).stream())
                    .toList();
        }

        /** A private method's caller may have made its argument just now, or may hold that one's lock. */
        void checkPeers(CompiledCode.Body body, MethodModel method) {
            Predicate<AbstractInsnNode> isPeer =
                    source -> DataFlow.isParameter(source) ? !method.isPrivate() : isWrittenField(source);
            body.instructions()
                    .flatMap(instruction -> instruction instanceof InvokeDynamicInsnNode lambda
                            ? reachedInItems(lambda)
                            : reachedInPeer(instruction, body, isPeer).stream())
                    .findFirst()
                    .ifPresent(field -> warnings.add(PEER.at(method, field)));
        }

        /** What a lambda or a method reference does to the objects that it is called with, as by {@code forEach}. */
        private Stream<FieldModel> reachedInItems(InvokeDynamicInsnNode lambda) {
            int captured = (Type.getArgumentsAndReturnSizes(lambda.desc) >> 2) - 1;
            List<Callees.Call> calls = callees.callbacksOf(lambda);
            return callees.reachedBy(calls, false).stream().limit(1).flatMap(body -> {
                MethodModel referenced = body.model();
                if (referenced != null) {
                    return captured == 0 && referenced.isPrivate() ? firstUse(calls, true).stream() : Stream.empty();
                }
                Predicate<AbstractInsnNode> isItem =
                        source -> source instanceof DataFlow.Given given && given.local >= captured;
                return body.instructions().flatMap(instruction -> reachedInPeer(instruction, body, isItem).stream());
            });
        }

        private Optional<FieldModel> reachedInPeer(
                AbstractInsnNode instruction, CompiledCode.Body body, Predicate<AbstractInsnNode> isPeer) {
            if (instruction.getOpcode() == Opcodes.PUTFIELD) {
                return Optional.ofNullable(body.field(instruction))
                        .filter(field -> LockRules.isGuarded(field.owner())
                                && body.flow().sources(instruction, 1).stream().anyMatch(isPeer));
            }
            if (instruction instanceof MethodInsnNode call
                    && call.owner.equals(body.type.file().name())) {
                MethodModel called = body.method(call.owner, call.name, call.desc);
                if (called != null
                        && called.isPrivate()
                        && body.flow().receiversOf(call).stream().anyMatch(isPeer)) {
                    return firstUse(List.of(new Callees.Call(call.owner, call.name, call.desc)), true);
                }
            }
            return Optional.empty();
        }

        void checkExempt(CompiledCode.Body body, MethodModel method) {
            if (method.has(Unguarded.class) && !method.isPrivate()) {
                Callees.Call call = new Callees.Call(body.type.file().name(), body.node.name, body.node.desc);
                firstUse(List.of(call), false)
                        .or(() -> firstUse(callbacksIn(body), false))
                        .ifPresent(field -> warnings.add(EXEMPT.at(method, field)));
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
                                .flatMap(use -> Stream.ofNullable(body.field(use))
                                        .filter(field -> needsLock(field, use, body)));
                    })
                    .findFirst();
        }
    }
}
