package io.holdfast.field.internal;

import io.holdfast.ViolationException;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.WriteOnce;
import io.holdfast.internal.FeatureCallbacks.Permit;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.Facts;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.FieldCache;
import io.holdfast.internal.state.States;
import io.holdfast.internal.state.Subjects;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** One {@link WriteOnce} field. Where a method takes a target, that is ignored, and may be null, for a static field. */
public final class WriteOnceField {
    private static final FieldCache<WriteOnceField> DECLARED = new FieldCache<>(new Function<>() {
        @Override
        public WriteOnceField apply(Field field) {
            return new WriteOnceField(field);
        }
    });
    private static final JoinPointCache<WriteOnceField> SITES = new JoinPointCache<>(new Function<>() {
        @Override
        public WriteOnceField apply(JoinPoint.StaticPart point) {
            return of(JoinPoints.field(point));
        }
    });

    private final Field field;
    private final String key;
    private final boolean ignoreRewrite;
    private final boolean allowSame;
    private final boolean ignoreNull;
    private final boolean required;
    private final @Nullable Class<?> staticOwner;
    private final FieldReader reader;

    private WriteOnceField(Field field) {
        int facts = ClassFacts.of(field);
        this.field = field;
        this.key = WriteClaim.keyOf(field.getDeclaringClass(), field.getName());
        this.ignoreRewrite = (facts & Facts.IGNORE_REWRITE) != 0;
        this.allowSame = (facts & Facts.ALLOW_SAME) != 0;
        this.ignoreNull = (facts & Facts.IGNORE_NULL) != 0;
        this.required = (facts & Facts.REQUIRED) != 0;
        this.staticOwner = Modifier.isStatic(field.getModifiers()) ? field.getDeclaringClass() : null;
        this.reader = new FieldReader(field);
    }

    private static WriteOnceField at(JoinPoint.StaticPart point) {
        return SITES.get(point);
    }

    static WriteOnceField of(Field field) {
        return DECLARED.get(field);
    }

    /**
     * Takes the right to write, which the caller must {@linkplain BriefLease#settle settle}. Gives null if the write is
     * to be dropped.
     */
    public static @Nullable Permit claim(JoinPoint.StaticPart write, @Nullable Object target, @Nullable Object value) {
        return at(write).claimFor(target, value, write);
    }

    /** The same, for a field whose options do not depend on the value. */
    public static @Nullable Permit claim(JoinPoint.StaticPart write, @Nullable Object target) {
        WriteOnceField field = at(write);
        Permit claim = field.tryClaim(target, write);
        return claim != null ? claim : field.refuseOrDrop();
    }

    /** Tells whether a read has to come after the write. */
    public static boolean isRequired(JoinPoint.StaticPart read) {
        return at(read).required;
    }

    /** Refuses a read of a required field that has not been written. */
    public static void checkRead(JoinPoint.StaticPart read, @Nullable Object target) {
        at(read).checkRead(target);
    }

    /** The join point is null for Holdfast's own writes, which last too long for a lease. */
    @Nullable
    Permit claimFor(@Nullable Object target, @Nullable Object value, JoinPoint.@Nullable StaticPart write) {
        if (passesOver(target, value)) {
            return null;
        }
        Permit claim = tryClaim(target, write);
        // A thread that has lost the race for the write may have brought an equal value.
        return claim != null || passesOver(target, value) ? claim : refuseOrDrop();
    }

    private @Nullable Permit tryClaim(@Nullable Object target, JoinPoint.@Nullable StaticPart write) {
        // The value is read first: for a static field that runs the class's initializer, whose write comes before ours.
        if (!setsDefault(target) && reader.holdsValue(target)) {
            return null;
        }
        Permit only = staticOwner == null && write != null ? OnlyWrite.tryClaim(owner(target), write) : null;
        return only != null ? only : WriteClaim.tryClaim(owner(target), key, null);
    }

    private @Nullable Permit refuseOrDrop() {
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
        boolean spent = (!setsDefault(target) && reader.holdsValue(target)) || isClaimed(target);
        return spent ? allowSame && Objects.deepEquals(reader.read(target), value) : ignoreNull && value == null;
    }

    /** Asks about the field of this name, and refuses a name that is no {@link WriteOnce} field. */
    public static boolean isWritten(Object objectOrClass, String field) {
        Object subject = Subjects.of(objectOrClass);
        TypeModel type = ReflectedType.of(Subjects.classOf(subject));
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
        return reader.holdsValue(target) || isClaimed(target);
    }

    private void checkRead(@Nullable Object target) {
        if (required && !isWritten(target)) {
            throw new ViolationException(Names.of(field) + " is @WriteOnce(required = true) and is read before its"
                    + " write. Write it first, or ask Fields.isWritten.");
        }
    }

    private boolean isClaimed(@Nullable Object target) {
        Object owner = owner(target);
        return States.has(owner, OnlyWrite.WRITTEN)
                || (States.find(owner, key, key.hashCode()) instanceof WriteClaim claim && claim.isWritten());
    }

    /** A value kept elsewhere may be from an earlier run. Construction leaves it alone, so it is no obstacle then. */
    private boolean setsDefault(@Nullable Object target) {
        return reader.isKeptElsewhere() && Construction.isUnderWay(owner(target));
    }

    private Object owner(@Nullable Object target) {
        return staticOwner != null ? staticOwner : Objects.requireNonNull(target);
    }
}
