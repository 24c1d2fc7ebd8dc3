package io.holdfast.tool.lint;

import io.holdfast.cache.Cached;
import io.holdfast.cache.Lazy;
import io.holdfast.freeze.Immutable;
import io.holdfast.freeze.Shallow;
import io.holdfast.internal.collection.Views;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.reactive.internal.ReactiveRules;
import io.holdfast.store.Stored;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.CompiledCode;
import io.holdfast.tool.code.CompiledCode.Body;
import io.holdfast.tool.code.FieldUse;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Tells whether what one instruction reads can change without a write to an input. */
final class ChangeableState {
    /** The two parts of a warning. */
    record Read(String what, String remedy) {}

    private static final String COPY_IT = "Keep the value in a field of a @Reactive object, and read it from there";

    private static final Pattern MUTABLE_JDK_TYPE = Pattern.compile("java\\.(util\\.concurrent\\.atomic\\..*"
            + "|lang\\.(StringBuilder|StringBuffer|ThreadLocal|Iterable)|util\\.(Date|Calendar|BitSet|Random))");

    private static final Pattern SURROUNDINGS = Pattern.compile("java/time/.*\\.now"
            + "|java/time/(Clock|InstantSource)\\.(instant|millis)|java/lang/Math\\.random|java/util/UUID\\.randomUUID"
            + "|java/lang/System\\.(currentTimeMillis|nanoTime|getProperty)|java/util/(Locale|TimeZone)\\.getDefault");

    private static final Pattern OTHER_THREADS = Pattern.compile(
            ".*\\.parallelStream|java/util/stream/.*\\.parallel|java/util/concurrent/CompletableFuture\\.supplyAsync");

    private static final Pattern FIXED_FACTORY = Pattern.compile(
            "java/util/(List|Set|Map)\\.(of|ofEntries|copyOf)"
                    + "|java/util/Collections\\.(empty|singleton|unmodifiable).*|java/util/stream/Stream\\.toList|.*/Immutable.*");

    private static final Pattern CLASS_IN_SIGNATURE = Pattern.compile("L([^;<]+)[;<]");

    private static final Set<String> STATE_QUERIES = Set.of("isWritten", "isDone");

    private final Function<BytecodeType, CompiledCode> codes;
    private final Map<FieldModel, String> signatures = new HashMap<>();

    ChangeableState(Function<BytecodeType, CompiledCode> codes) {
        this.codes = codes;
    }

    /** In a library only a plain getter counts. Its other state is as a rule a cache or a constant. */
    @Nullable
    Read inField(Body body, FieldInsnNode read, FieldModel field, boolean inLibrary) {
        boolean length = read.getNext().getOpcode() == Opcodes.ARRAYLENGTH;
        return inField(
                field,
                !inLibrary || !(field.isStatic() || isFilledBy(body, field)),
                () -> !inLibrary && !length && !isOnlyWrittenTo(body, read));
    }

    /** For a field that Holdfast or the JDK reads in the user's place, with all that it holds. */
    @Nullable
    Read inField(FieldModel field) {
        return inField(field, true, () -> true);
    }

    /** The fields that a deep copy of an object of one of these classes reads, as far as their declarations tell. */
    Set<FieldModel> copiedWith(Stream<TypeModel> roots, Set<BytecodeType> own) {
        Set<FieldModel> fields = new LinkedHashSet<>();
        Deque<TypeModel> open = new ArrayDeque<>(roots.toList());
        for (TypeModel type = open.poll(); type != null; type = open.poll()) {
            for (TypeModel ancestor : type.hierarchy()) {
                for (FieldModel field : own.contains(ancestor) ? ancestor.fields() : List.<FieldModel>of()) {
                    if (!field.isStatic() && fields.add(field) && !field.has(Shallow.class)) {
                        typesIn(field).forEach(open::add);
                    }
                }
            }
        }
        return fields;
    }

    /** The type of a field, and the classes among its type arguments. */
    Stream<TypeModel> typesIn(FieldModel field) {
        Stream<String> arguments = CLASS_IN_SIGNATURE
                .matcher(signatureOf(field))
                .results()
                .map(match -> ClassFile.binaryName(match.group(1)));
        return Stream.concat(Stream.of(field.type()), arguments)
                .flatMap(name -> Stream.ofNullable(field.owner().resolve(name)));
    }

    private @Nullable Read inField(FieldModel field, boolean writesCount, BooleanSupplier contentsCount) {
        boolean input = ReactiveRules.isInput(field);
        if (field.has(Stored.class)) {
            return new Read("the @Stored field " + field, COPY_IT);
        }
        if (Views.isUnwatchable(field)) {
            return new Read("the store in " + field, COPY_IT);
        }
        if (!field.isStatic() && field.owner().hierarchy().stream().anyMatch(type -> type.has(Immutable.class))) {
            return null;
        }
        if (!field.isFinal() && !input) {
            if (!writesCount) {
                return null;
            }
            return field.isStatic()
                    ? new Read("the static field " + field, "Make it final, or move it to a @Reactive object")
                    : new Read("the field " + field, "Make it final, or put @Reactive on " + field.owner());
        }
        return contentsCount.getAsBoolean() ? inValue(field, input) : null;
    }

    static @Nullable Read inJdk(Callees.Call call) {
        String name = call.owner() + "." + call.name();
        String shown = Names.type(ClassFile.binaryName(call.owner())) + "." + call.name() + "()";
        if (SURROUNDINGS.matcher(name).matches()) {
            return new Read(shown, COPY_IT);
        }
        return OTHER_THREADS.matcher(name).matches()
                ? new Read("whatever other threads read for it after " + shown, "Compute on the calling thread")
                : null;
    }

    static @Nullable Read inHoldfast(MethodModel method) {
        if (Names.isHoldfast(method.owner().name()) && STATE_QUERIES.contains(method.name())) {
            return new Read("Holdfast's own state through " + method, "Ask for it outside the @Computed method");
        }
        return method.has(Lazy.class) || method.has(Cached.class)
                ? new Read("the cached result of " + method, "Make that method @Computed instead")
                : null;
    }

    private @Nullable Read inValue(FieldModel field, boolean input) {
        if (field.type().endsWith("[]")) {
            return new Read("the array in " + field, "Use a List field of a @Reactive class instead");
        }
        boolean watched = input && Views.canServe(field) && !NestedCollections.isTypeVariable(signatureOf(field));
        if (watched || field.type().equals(Optional.class.getName())) {
            return NestedCollections.holdsChangeables(signatureOf(field))
                    ? new Read("a changeable value inside " + field, "Keep such values in fields of a @Reactive class")
                    : null;
        }
        if (MUTABLE_JDK_TYPE.matcher(field.type()).matches()) {
            return new Read("the " + Names.type(field.type()) + " in " + field, COPY_IT);
        }
        TypeModel type = field.owner().resolve(field.type());
        if (type == null || !(type.isA(Collection.class) || type.isA(Map.class))) {
            return null;
        }
        if (field.type().contains("Immutable") || ReactiveRules.isReactive(type) || isAlwaysFixed(field)) {
            return null;
        }
        return new Read(
                "the collection in " + field,
                "Declare the field as a JDK interface, such as List, in a @Reactive class, or assign it only fixed"
                        + " collections, such as those of List.copyOf");
    }

    private String signatureOf(FieldModel field) {
        return signatures.computeIfAbsent(field, NestedCollections::signatureOf);
    }

    private boolean isAlwaysFixed(FieldModel field) {
        return field.isFinal()
                && codes.apply((BytecodeType) field.owner()).bodies().stream()
                        .flatMap(body -> writesOf(field, body).flatMap(write -> body.flow().sources(write, 0).stream()))
                        .allMatch(source -> source instanceof MethodInsnNode call
                                && FIXED_FACTORY
                                        .matcher(call.owner + "." + call.name)
                                        .matches());
    }

    private static boolean isFilledBy(Body getter, FieldModel field) {
        return Modifier.isTransient(field.modifiers())
                || writesOf(field, getter).findAny().isPresent();
    }

    private static Stream<AbstractInsnNode> writesOf(FieldModel field, Body body) {
        return body.instructions()
                .filter(instruction ->
                        instruction instanceof FieldInsnNode use && FieldUse.isWrite(use) && body.field(use) == field);
    }

    /** A counter or a log that the method only adds to has no say in the result. */
    private static boolean isOnlyWrittenTo(Body body, FieldInsnNode read) {
        List<MethodInsnNode> calls = body.instructions()
                .filter(MethodInsnNode.class::isInstance)
                .map(MethodInsnNode.class::cast)
                .filter(call -> body.flow().operandsOf(call).anyMatch(source -> source == read))
                .toList();
        return !calls.isEmpty()
                && calls.stream()
                        .allMatch(call -> body.flow().receiversOf(call).contains(read)
                                && call.name.matches("(add|append|increment|decrement|getAndIncrement|offer|put).*")
                                && (call.desc.endsWith("V")
                                        || call.getNext().getOpcode() == Opcodes.POP
                                        || call.getNext().getOpcode() == Opcodes.POP2));
    }
}
