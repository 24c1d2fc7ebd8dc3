package io.holdfast.field.internal;

import io.holdfast.ViolationException;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.WriteOnce;
import io.holdfast.internal.Callbacks;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.FieldCache;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.Throwables;
import io.holdfast.internal.state.States;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** One {@link WriteOnce} field. Where a method takes a target, that is ignored, and may be null, for a static field. */
public final class WriteOnceField {
    // Claims are keyed by this object, so all join points of a field must share one.
    private static final FieldCache<WriteOnceField> DECLARED = new FieldCache<>(WriteOnceField::new);

    private static final JoinPointCache<WriteOnceField> SITES =
            new JoinPointCache<>(point -> of(JoinPoints.field(point)));

    private final Field field;
    private final int hash;
    private final boolean ignoreRewrite;
    private final boolean allowSame;
    private final boolean ignoreNull;
    final boolean required;
    private final @Nullable Class<?> staticOwner;
    private final MethodHandle getter;
    private final MethodHandle holdsValue;
    private final boolean keptElsewhere;

    private WriteOnceField(Field field) {
        this.field = field;
        this.hash = Arrays.asList(field.getDeclaringClass().getDeclaredFields()).indexOf(field);
        AnnotationModel writeOnce = Objects.requireNonNull(ReflectedType.annotation(field, WriteOnce.class));
        this.ignoreRewrite = writeOnce.flag("ignoreRewrite");
        this.allowSame = writeOnce.flag("allowSame");
        this.ignoreNull = writeOnce.flag("ignoreNull");
        this.required = writeOnce.flag("required");
        this.staticOwner = Modifier.isStatic(field.getModifiers()) ? field.getDeclaringClass() : null;
        this.getter = Reflection.getter(field);
        this.holdsValue = nonDefaultTest(getter);
        this.keptElsewhere = Callbacks.slot(field) != null;
    }

    static WriteOnceField at(JoinPoint.StaticPart point) {
        return SITES.get(point);
    }

    static WriteOnceField of(Field field) {
        return DECLARED.get(field);
    }

    /** Takes the right to write, which the caller must settle. Gives null if the write is to be dropped. */
    @Nullable
    WriteClaim claim(@Nullable Object target, @Nullable Object value) {
        if (passesOver(target, value)) {
            return null;
        }
        WriteClaim claim = tryClaim(target);
        // A thread that has lost the race for the write may have brought an equal value.
        return claim != null || passesOver(target, value) ? claim : refuseOrDrop();
    }

    /** The same, for a field whose options do not depend on the value. */
    @Nullable
    WriteClaim claim(@Nullable Object target) {
        WriteClaim claim = tryClaim(target);
        return claim != null ? claim : refuseOrDrop();
    }

    private @Nullable WriteClaim tryClaim(@Nullable Object target) {
        // The value is read first: for a static field that runs the class's initializer, whose write comes before ours.
        if (setsDefault(target) || !holdsValue(target)) {
            WriteClaim fresh = new WriteClaim(this, hash);
            WriteClaim claim = States.add(owner(target), fresh);
            if (claim == fresh || claim.takeOver()) {
                return claim;
            }
        }
        return null;
    }

    private @Nullable WriteClaim refuseOrDrop() {
        if (ignoreRewrite) {
            return null;
        }
        throw new AlreadyWrittenException(Names.of(field) + " is @WriteOnce and has been written already. Write it in"
                + " one place only, or relax the rule: allowSame = true lets an equal value pass, ignoreNull = true keeps"
                + " null from counting as the write, and ignoreRewrite = true drops later writes.");
    }

    /** Tells whether the options let this write pass without any effect. */
    private boolean passesOver(@Nullable Object target, @Nullable Object value) {
        if (!allowSame && !ignoreNull) {
            return false;
        }
        boolean spent = (!setsDefault(target) && holdsValue(target)) || isClaimed(target);
        return spent ? allowSame && Objects.deepEquals(read(target), value) : ignoreNull && value == null;
    }

    /** Asks about the field of this name, and refuses a name that is no {@link WriteOnce} field. */
    public static boolean isWritten(Object objectOrClass, String field) {
        Object subject = States.subject(objectOrClass);
        TypeModel type = ReflectedType.of(States.classOf(subject));
        List<FieldModel> candidates = type.hierarchy().stream()
                .flatMap(ancestor -> ancestor.fields().stream())
                .filter(candidate -> candidate.has(WriteOnce.class))
                .toList();
        for (FieldModel candidate : candidates) {
            if (candidate.name().equals(field)) {
                if (subject instanceof Class && !candidate.isStatic()) {
                    throw WriteOnceRules.NEEDS_OBJECT.misuse(candidate);
                }
                return WriteOnceField.of(ReflectedType.reflect(candidate)).isWritten(subject);
            }
        }
        String names = candidates.stream().map(FieldModel::name).collect(Collectors.joining(", "));
        throw WriteOnceRules.UNKNOWN.misuse(type + "." + field, names.isEmpty() ? "none" : names);
    }

    boolean isWritten(@Nullable Object target) {
        return holdsValue(target) || isClaimed(target);
    }

    void checkRead(@Nullable Object target) {
        if (required && !isWritten(target)) {
            throw new ViolationException(Names.of(field) + " is @WriteOnce(required = true) and is read before its"
                    + " write. Write it first, or ask Fields.isWritten.");
        }
    }

    private boolean isClaimed(@Nullable Object target) {
        return States.find(owner(target), this, hash) instanceof WriteClaim claim && claim.isWritten();
    }

    /** A value kept elsewhere may be from an earlier run. Construction leaves it alone, so it is no obstacle then. */
    private boolean setsDefault(@Nullable Object target) {
        return keptElsewhere && Construction.isUnderWay(owner(target));
    }

    private @Nullable Object read(@Nullable Object target) {
        try {
            return getter.invoke(target);
        } catch (Throwable fromTheStore) {
            throw Throwables.rethrow(fromTheStore);
        }
    }

    private Object owner(@Nullable Object target) {
        return staticOwner != null ? staticOwner : Objects.requireNonNull(target);
    }

    private boolean holdsValue(@Nullable Object target) {
        try {
            return (boolean) holdsValue.invokeExact(target);
        } catch (Throwable fromClassInitializer) {
            throw Throwables.rethrow(fromClassInitializer);
        }
    }

    /** Turns {@code owner -> value} into {@code owner -> value is not the default}, without boxing. */
    private static MethodHandle nonDefaultTest(MethodHandle getter) {
        Class<?> type = getter.type().returnType();
        MethodHandle test = Reflection.run(() -> type.isPrimitive()
                ? MethodHandles.lookup()
                        .findStatic(
                                WriteOnceField.class, "isNonZero", MethodType.methodType(boolean.class, double.class))
                : MethodHandles.lookup()
                        .findStatic(Objects.class, "nonNull", MethodType.methodType(boolean.class, Object.class)));
        return MethodHandles.filterReturnValue(
                getter, MethodHandles.explicitCastArguments(test, MethodType.methodType(boolean.class, type)));
    }

    /** Every primitive but zero and false widens to a double that has a bit set, and so does -0.0. */
    static boolean isNonZero(double value) {
        return Double.doubleToRawLongBits(value) != 0;
    }
}
