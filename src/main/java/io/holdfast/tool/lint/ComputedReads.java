package io.holdfast.tool.lint;

import io.holdfast.call.internal.RedirectRules;
import io.holdfast.freeze.Copies;
import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.hook.internal.HookRules;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Micronaut;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.internal.ReactiveRules;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.CompiledCode;
import io.holdfast.tool.code.CompiledCode.Body;
import io.holdfast.tool.code.DataFlow;
import io.holdfast.tool.code.FieldUse;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Warns of a {@code @Computed} method that reads changeable state which is no input.
 *
 * <p>It follows the method's calls through the checked classes, overrides included, and into the getters of libraries. It also
 * follows what Holdfast reads and calls on the way: redirects, get hooks and copies. The fields of an object that the computation may have made itself, such as a builder, do not count.
 */
final class ComputedReads implements FeatureLint {
    private static final String COPIES = Type.getInternalName(Copies.class);
    private static final String RECORD_METHODS = "java/lang/runtime/ObjectMethods";
    private static final String AROUND_GET =
            Type.getMethodDescriptor(Type.getType(Object.class), Type.getType(PropertyRead.class));
    private static final HookRules HOOKS = new HookRules();

    private final Map<BytecodeType, CompiledCode> codes = new HashMap<>();
    private final Map<Callees.Call, List<Body>> overrides = new HashMap<>();
    private final ChangeableState state = new ChangeableState(this::codeOf);

    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        BytecodeType type = checked.type();
        if (ReactiveRules.isReactive(type) && type.methods().stream().anyMatch(method -> method.has(Computed.class))) {
            for (Body body : codeOf(type).bodies()) {
                MethodModel method = body.model();
                if (method != null && method.has(Computed.class)) {
                    new Walk(method, checked.ownClasses().get()).from(body, warnings);
                }
            }
        }
    }

    private CompiledCode codeOf(BytecodeType type) {
        return codes.computeIfAbsent(type, CompiledCode::new);
    }

    private List<Body> overridesOf(Callees.Call call, Set<BytecodeType> own) {
        String owner = ClassFile.binaryName(call.owner());
        return overrides.computeIfAbsent(
                call,
                key -> own.stream()
                        .filter(type -> type.declaration(call.name(), call.descriptor()) != null && type.isA(owner))
                        .filter(type -> !Micronaut.isProxy(type) && !Micronaut.isIntroduction(type))
                        .sorted(Comparator.comparing(BytecodeType::name))
                        .flatMap(type -> Stream.ofNullable(codeOf(type).body(call.name(), call.descriptor())))
                        .toList());
    }

    /**
     * Code that the computation reaches.
     *
     * @param held whether it runs on an object that was there before the computation
     * @param line where the computed method leads to it, or 0 for the method itself and its lambdas
     */
    private record Visit(Body body, boolean held, int line) {}

    /**
     * A read that counts unless the computation makes objects of the given type.
     *
     * @param unlessMade null if it counts anyway
     */
    private record Suspect(
            ChangeableState.Read read, int line, @Nullable TypeModel unlessMade) {}

    private final class Walk {
        private final MethodModel computed;
        private final Set<BytecodeType> own;
        private final Deque<Visit> open = new ArrayDeque<>();
        private final Set<Visit> seen = new HashSet<>();
        private final Set<List<Object>> advised = new HashSet<>();
        private final Set<TypeModel> made = new HashSet<>();
        private final List<Suspect> suspects = new ArrayList<>();

        Walk(MethodModel computed, Set<BytecodeType> own) {
            this.own = own;
            this.computed = computed;
        }

        void from(Body start, Warnings warnings) {
            add(start, true, 0);
            while (!open.isEmpty()) {
                Visit visit = open.remove();
                visit.body.instructions().forEach(instruction -> judge(visit, instruction));
            }
            Set<ChangeableState.Read> reported = new HashSet<>();
            for (Suspect suspect : suspects) {
                if (!made.contains(suspect.unlessMade) && reported.add(suspect.read)) {
                    warnings.add(
                            ReactiveRules.NO_INPUT.at(computed, suspect.read.what(), suspect.read.remedy()),
                            suspect.line);
                }
            }
        }

        private void judge(Visit visit, AbstractInsnNode instruction) {
            Body body = visit.body;
            boolean inLibrary = !own.contains(body.type);
            if (instruction instanceof FieldInsnNode use && !FieldUse.isWrite(use)) {
                FieldModel field = body.field(use);
                ChangeableState.Read read = field == null ? null : state.inField(body, use, field, inLibrary);
                if (field != null && read != null) {
                    boolean held = field.isStatic() || isHeld(visit, body.flow().sources(use, 0));
                    suspects.add(new Suspect(read, lineOf(visit, use), held ? null : field.owner()));
                }
                if (field != null && !inLibrary && HOOKS.advisesRead(field, body.type)) {
                    followHook(
                            visit, use, field.owner(), isHeld(visit, body.flow().sources(use, 0)));
                }
            } else if (instruction instanceof MethodInsnNode call && call.owner.equals(COPIES)) {
                judgeCopy(visit, call);
            } else if (instruction instanceof InvokeDynamicInsnNode generated
                    && generated.bsm.getOwner().equals(RECORD_METHODS)) {
                body.type.fields().stream()
                        .filter(field -> !inLibrary && !field.isStatic())
                        .forEach(field -> suspect(field, visit.held, lineOf(visit, generated)));
            } else if (instruction instanceof MethodInsnNode call) {
                boolean held = isHeld(visit, body.flow().receiversOf(call));
                boolean virtual =
                        call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE;
                follow(visit, call, new Callees.Call(call.owner, call.name, call.desc), held, virtual);
            } else if (instruction instanceof InvokeDynamicInsnNode lambda
                    && ClassCode.makesLambda(lambda)
                    && lambda.bsmArgs[1] instanceof Handle it) {
                boolean bound = it.getTag() != Opcodes.H_INVOKESTATIC && !lambda.desc.startsWith("()");
                int captured = Type.getArgumentTypes(lambda.desc).length;
                boolean held = bound && isHeld(visit, body.flow().sources(lambda, captured - 1));
                boolean virtual = it.getTag() == Opcodes.H_INVOKEVIRTUAL || it.getTag() == Opcodes.H_INVOKEINTERFACE;
                follow(visit, lambda, new Callees.Call(it.getOwner(), it.getName(), it.getDesc()), held, virtual);
            }
        }

        /** The class of what is copied shows in the field that it comes from, or in the cast of the copy. */
        private void judgeCopy(Visit visit, MethodInsnNode call) {
            Set<AbstractInsnNode> sources = visit.body.flow().sources(call, 0);
            Stream<TypeModel> declared = sources.stream()
                    .flatMap(source -> Stream.ofNullable(visit.body.field(source)))
                    .flatMap(state::typesIn);
            Stream<TypeModel> cast =
                    call.getNext() instanceof TypeInsnNode next && next.getOpcode() == Opcodes.CHECKCAST
                            ? visit.body.hierarchyOf(next.desc)
                            : Stream.empty();
            for (FieldModel field : state.copiedWith(Stream.concat(declared, cast), own)) {
                suspect(field, isHeld(visit, sources), lineOf(visit, call));
            }
        }

        /** Judges a field that is read although no instruction of the user's does so. */
        private void suspect(FieldModel field, boolean held, int line) {
            ChangeableState.Read read = state.inField(field);
            if (read != null) {
                suspects.add(new Suspect(read, line, held || field.isStatic() ? null : field.owner()));
            }
        }

        /** Follows what advice reads and runs at a call, even if a kept result answers it. */
        private void followAdvice(Visit from, AbstractInsnNode at, MethodModel method, boolean held) {
            if (!advised.add(List.of(method, held))) {
                return;
            }
            Element condition = RedirectRules.conditionOf(method);
            if (condition instanceof FieldModel field) {
                suspect(field, held, lineOf(from, at));
            } else if (condition instanceof MethodModel other) {
                followMethod(from, at, other, held);
            }
            MethodModel target = RedirectRules.targetOf(method);
            if (target != null) {
                followMethod(from, at, target, held);
            }
            if (GetHook.class.getSimpleName().equals(HOOKS.ruleOnCall(method))) {
                followHook(from, at, method.owner(), held);
            }
        }

        private void followHook(Visit from, AbstractInsnNode at, TypeModel hooked, boolean held) {
            follow(from, at, new Callees.Call(hooked.name().replace('.', '/'), "aroundGet", AROUND_GET), held, true);
        }

        private void followMethod(Visit from, AbstractInsnNode at, MethodModel method, boolean held) {
            if (method.owner() instanceof BytecodeType type && !type.isPlatform()) {
                codeOf(type).bodies().stream()
                        .filter(body -> body.model() == method)
                        .map(body -> new Callees.Call(type.file().name(), body.node.name, body.node.desc))
                        .forEach(call -> follow(from, at, call, held, method.isVirtual()));
            }
        }

        private void follow(Visit from, AbstractInsnNode at, Callees.Call call, boolean held, boolean virtual) {
            int line = lineOf(from, at);
            ChangeableState.Read outside = own.contains(from.body.type) ? ChangeableState.inJdk(call) : null;
            if (outside != null) {
                suspects.add(new Suspect(outside, line, null));
            }
            List<TypeModel> hierarchy = from.body.hierarchyOf(call.owner()).toList();
            if (call.name().equals(MethodModel.CONSTRUCTOR) && !hierarchy.isEmpty()) {
                made.addAll(hierarchy);
                followCallbacks((BytecodeType) hierarchy.get(0), line);
            }
            if (hierarchy.isEmpty() || hierarchy.get(0).isPlatform()) {
                return;
            }
            Stream<Body> named = hierarchy.stream()
                    .filter(type -> !type.isPlatform())
                    .flatMap(type ->
                            Stream.ofNullable(codeOf((BytecodeType) type).body(call.name(), call.descriptor())))
                    .limit(1);
            Stream.concat(named, virtual ? overridesOf(call, own).stream() : Stream.empty())
                    .forEach(callee -> {
                        enter(from, callee, held, line);
                        MethodModel method = callee.model();
                        if (method != null && own.contains(callee.type)) {
                            followAdvice(from, at, method, held);
                        }
                    });
        }

        /** An anonymous class is a lambda in another form. */
        private void followCallbacks(BytecodeType type, int line) {
            if (own.contains(type) && type.name().matches(".*\\$\\d+")) {
                codeOf(type).bodies().forEach(body -> add(body, false, line));
            }
        }

        private void enter(Visit from, Body callee, boolean held, int line) {
            MethodModel method = callee.model();
            if (method != null && method.has(Computed.class)) {
                return;
            }
            ChangeableState.Read kept = method == null ? null : ChangeableState.inHoldfast(method);
            if (method != null && kept != null) {
                suspects.add(new Suspect(
                        kept,
                        line,
                        held
                                        || method.isStatic()
                                        || Names.isHoldfast(method.owner().name())
                                ? null
                                : method.owner()));
            } else if (own.contains(callee.type)) {
                add(callee, held, from.line == 0 && method == null && callee.type == from.body.type ? 0 : line);
            } else if (method != null
                    && !method.isStatic()
                    && !method.isVoid()
                    && method.parameterTypes().isEmpty()) {
                add(callee, held, line);
            } else if (method != null
                    && method.isStatic()
                    && method.returnType().startsWith(method.owner().packageName())) {
                // A library's factory method, such as builder(), is not followed.
                callee.hierarchyOf(method.returnType().replace('.', '/')).forEach(made::add);
            }
        }

        private void add(Body body, boolean held, int line) {
            if (seen.add(new Visit(body, held, 0))) {
                open.add(new Visit(body, held, line));
            }
        }

        private static boolean isHeld(Visit visit, Set<AbstractInsnNode> sources) {
            return sources.stream()
                    .anyMatch(source -> source.getOpcode() == Opcodes.GETSTATIC
                            || (visit.held
                                    && source.getOpcode() == Opcodes.GETFIELD
                                    && visit.body.flow().isThis(source, 0))
                            || (visit.held && source instanceof DataFlow.Given given && given.isThis));
        }

        private static int lineOf(Visit visit, AbstractInsnNode instruction) {
            return visit.line != 0 ? visit.line : CompiledCode.lineOf(instruction);
        }
    }
}
