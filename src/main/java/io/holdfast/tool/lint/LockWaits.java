package io.holdfast.tool.lint;

import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.lock.internal.LockRules;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.code.CompiledCode;
import io.holdfast.tool.code.DataFlow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Warns of a method that holds its object's lock while it waits for a thread that may need that lock. */
final class LockWaits implements FeatureLint {
    static final Rule WAITS = Rule.warning(
            "guarded-wait",
            "%s calls %s while it holds the lock of its @Guarded object, so it hangs if the thread that it waits for"
                    + " uses the object. Wait with Locks.await, or mark the method @Unguarded.");
    static final Rule PARALLEL = Rule.warning(
            "guarded-parallel",
            "%s holds the lock of its @Guarded object while other threads call %s for it, which needs that lock, so it"
                    + " can hang. Read the values beforehand, or mark the method @Unguarded.");

    private static final String CONCURRENT = "java.util.concurrent.";
    /** By declaring type, the methods that end when another thread says so, most often through the same object. */
    private static final Map<String, Pattern> SIGNALLED = Map.of(
            Object.class.getName(),
            Pattern.compile("wait\\((JI?)?\\)V"),
            CONCURRENT + "BlockingQueue",
            Pattern.compile("(take|put)(First|Last)?\\(.*|(poll|offer).*TimeUnit.*|transfer\\(.*"),
            CONCURRENT + "CountDownLatch",
            Pattern.compile("await.*"),
            CONCURRENT + "CyclicBarrier",
            Pattern.compile("await.*"),
            CONCURRENT + "Exchanger",
            Pattern.compile("exchange.*"),
            CONCURRENT + "Phaser",
            Pattern.compile(".*[aA]waitAdvance.*"),
            CONCURRENT + "Semaphore",
            Pattern.compile("acquire.*|tryAcquire.*TimeUnit.*"),
            CONCURRENT + "locks.Condition",
            Pattern.compile("await.*"));
    /** The methods that wait for the tasks that their caller has handed out. */
    private static final Map<String, Pattern> JOINING = Map.of(
            Collection.class.getName(),
            Pattern.compile("parallelStream\\(.*"),
            BaseStream.class.getName(),
            Pattern.compile("parallel\\(.*"),
            Arrays.class.getName(),
            Pattern.compile("parallel.*"),
            Thread.class.getName(),
            Pattern.compile("join\\(.*"),
            CONCURRENT + "Future",
            Pattern.compile("(get|join|invoke)\\(.*"),
            CONCURRENT + "CompletionService",
            Pattern.compile("take\\(.*"),
            CONCURRENT + "ExecutorService",
            Pattern.compile("(invoke|awaitTermination).*"));

    /** Waits for work that an earlier call has begun, if the thread, the future or the pool is kept in a field. */
    private static final Pattern ENDS = Pattern.compile("get|join|awaitTermination");

    private static final Pattern BOUNDED =
            Pattern.compile("java/util/concurrent/(ArrayBlocking.*|Synchronous.*|LinkedBlocking.*\\(I.*)");
    private static final Pattern QUEUE = Pattern.compile("java/util/concurrent/\\w*(Queue|Deque)\\(.*");

    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        if (!LockRules.isGuarded(checked.type())) {
            return;
        }
        Search search = new Search(checked.compiled(), warnings);
        for (CompiledCode.Body body : checked.compiled().bodies()) {
            MethodModel method = body.model();
            if (method != null && LockRules.takesLock(method)) {
                search.check(body, method);
            }
        }
    }

    /** An anonymous class has the object in a hidden field. */
    private static Stream<Callees.Call> callsOnTheObject(CompiledCode.Body body) {
        return body.instructions()
                .filter(instruction -> instruction instanceof MethodInsnNode call
                        && body.flow().receiversOf(call).stream().anyMatch(DataFlow::isThisOrOuter))
                .flatMap(call -> Stream.ofNullable(Callees.callBy(call)));
    }

    private static Stream<Callees.Call> callsIn(CompiledCode.Body body) {
        return body.instructions().flatMap(instruction -> Stream.ofNullable(Callees.callBy(instruction)));
    }

    /** Tells whether the method runs a parallel stream or the like, whose callbacks run on other threads. */
    static boolean goesParallel(CompiledCode.Body body) {
        return firstCall(
                        List.of(body),
                        (call, caller) -> call.name.startsWith("parallel") && isOneOf(JOINING, call, caller))
                .isPresent();
    }

    private static Optional<String> firstCall(
            List<CompiledCode.Body> bodies, BiPredicate<MethodInsnNode, CompiledCode.Body> wanted) {
        return bodies.stream()
                .flatMap(body -> body.instructions()
                        .flatMap(it -> it instanceof MethodInsnNode call && wanted.test(call, body)
                                ? Stream.of(call)
                                : Stream.empty()))
                .map(call -> Names.method(ClassFile.binaryName(call.owner), call.name))
                .findFirst();
    }

    private static boolean isOneOf(Map<String, Pattern> wanted, MethodInsnNode call, CompiledCode.Body caller) {
        return wanted.entrySet().stream()
                .anyMatch(
                        entry -> entry.getValue().matcher(call.name + call.desc).matches()
                                && caller.isCallOn(call, entry.getKey()));
    }

    /** Looks through one class. */
    private static final class Search {
        private final CompiledCode code;
        private final Callees callees;
        private final Warnings warnings;

        Search(CompiledCode code, Warnings warnings) {
            this.code = code;
            this.callees = new Callees(code);
            this.warnings = warnings;
        }

        void check(CompiledCode.Body body, MethodModel method) {
            List<CompiledCode.Body> underLock = new ArrayList<>(List.of(body));
            underLock.addAll(callees.reachedBy(callsIn(body).toList(), false));
            firstCall(underLock, this::waitsForOthers).ifPresent(wait -> warnings.add(WAITS.at(method, wait)));
            if (firstCall(underLock, (call, caller) -> isOneOf(JOINING, call, caller))
                    .isPresent()) {
                List<Callees.Call> tasks = underLock.stream()
                        .flatMap(CompiledCode.Body::instructions)
                        .flatMap(made -> callees.callbacksOf(made).stream())
                        .toList();
                Stream<Callees.Call> direct = underLock.stream().flatMap(this::referencesToThis);
                Stream.concat(direct, callees.reachedBy(tasks, true).stream().flatMap(LockWaits::callsOnTheObject))
                        .flatMap(call -> Stream.ofNullable(body.method(call.owner(), call.name(), call.descriptor())))
                        .filter(called -> LockRules.takesLock(called)
                                && body.type.isA(called.owner().name()))
                        .findFirst()
                        .ifPresent(called -> warnings.add(PARALLEL.at(method, called)));
            }
        }

        private Stream<Callees.Call> referencesToThis(CompiledCode.Body body) {
            return body.instructions()
                    .filter(made -> made instanceof InvokeDynamicInsnNode lambda
                            && Type.getArgumentTypes(lambda.desc).length == 1
                            && body.flow().isThis(made, 0))
                    .flatMap(made -> callees.callbacksOf(made).stream());
        }

        private boolean waitsForOthers(MethodInsnNode call, CompiledCode.Body caller) {
            if (isOneOf(SIGNALLED, call, caller)) {
                return !call.name.matches("(put|offer).*") || !makesOnlyUnboundedQueues();
            }
            return ENDS.matcher(call.name).matches()
                    && isOneOf(JOINING, call, caller)
                    && caller.flow().receiversOf(call).stream()
                            .anyMatch(source -> source.getOpcode() == Opcodes.GETFIELD);
        }

        private boolean makesOnlyUnboundedQueues() {
            List<String> made = code.bodies().stream()
                    .flatMap(LockWaits::callsIn)
                    .filter(call -> call.name().equals(MethodModel.CONSTRUCTOR))
                    .map(call -> call.owner() + call.descriptor())
                    .filter(QUEUE.asMatchPredicate())
                    .toList();
            return !made.isEmpty() && made.stream().noneMatch(BOUNDED.asMatchPredicate());
        }
    }
}
