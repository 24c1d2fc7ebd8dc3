package io.holdfast.field.internal;

import io.holdfast.ViolationException;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.WriteOnce;
import io.holdfast.internal.callback.HiddenInput;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.state.States;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Objects;
import java.util.function.Function;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** One {@link WriteOnce} field. Where a method takes a target, that is ignored, and may be null, for a static field. */
public final class WriteOnceField {
    private static final JoinPointCache<WriteOnceField> SITES = new JoinPointCache<>(new Function<>() {
        @Override
        public WriteOnceField apply(JoinPoint.StaticPart point) {
            return new WriteOnceField(JoinPoints.advisedField(point, FieldFacts.WRITE_ONCE));
        }
    });

    private final Field field;

    /** The same for every object of this class that stands for this field. */
    private final String key;

    private final boolean ignoreRewrite;
    private final boolean allowSame;
    private final boolean ignoreNull;
    private final boolean required;
    private final @Nullable Class<?> staticOwner;
    private final FieldReader reader;

    WriteOnceField(Field field) {
        long facts = ClassFacts.of(field);
        this.field = field;
        this.key = field.getDeclaringClass()
                .getName()
                .concat(".")
                .concat(field.getName())
                .intern();
        this.ignoreRewrite = (facts & FieldFacts.IGNORE_REWRITE) != 0;
        this.allowSame = (facts & FieldFacts.ALLOW_SAME) != 0;
        this.ignoreNull = (facts & FieldFacts.IGNORE_NULL) != 0;
        this.required = (facts & FieldFacts.REQUIRED) != 0;
        this.staticOwner = Modifier.isStatic(field.getModifiers()) ? field.getDeclaringClass() : null;
        this.reader = new FieldReader(field, facts);
    }

    private static WriteOnceField at(JoinPoint.StaticPart point) {
        return SITES.get(point);
    }

    /**
     * Takes the right to write, which the caller must end by assigning {@link WriteClaim#status}. Gives null if the
     * write is to be dropped.
     */
    public static @Nullable WriteClaim claim(
            JoinPoint.StaticPart write, @Nullable Object target, @Nullable Object value) {
        return at(write).claimFor(target, value, KnownClass.at(write));
    }

    /** Tells whether a read has to come after the write. */
    public static boolean isRequired(JoinPoint.StaticPart read) {
        return at(read).required;
    }

    /** Refuses a read of a required field that has not been written. */
    public static void checkRead(JoinPoint.StaticPart read, @Nullable Object target) {
        at(read).checkRead(target);
    }

    @Nullable
    WriteClaim claimFor(@Nullable Object target, @Nullable Object value, @Nullable KnownClass caller) {
        if (passesOver(target, value)) {
            return null;
        }
        // The value is read first: for a static field that runs the class's initializer, whose write comes before ours.
        if (setsDefault(target) || !reader.holdsValue(target)) {
            WriteClaim claim = States.add(owner(target), new WriteClaim(key), caller);
            if (claim.take()) {
                return claim;
            }
        }
        // A thread that has lost the race for the write may have brought an equal value.
        if (passesOver(target, value) || ignoreRewrite) {
            return null;
        }
        throw new AlreadyWrittenException(Names.of(field) + " is @WriteOnce and has been written already. Write it in"
                + " one place only, or relax the rule: " + unusedOptions() + ".");
    }

    /** The options that the field could still be given. With ignoreRewrite no write is refused, so that is always one. */
    private String unusedOptions() {
        StringBuilder options = new StringBuilder();
        if (!allowSame) {
            options.append("allowSame = true lets an equal value pass, ");
        }
        if (!ignoreNull && !field.getType().isPrimitive()) {
            options.append("ignoreNull = true keeps null from counting as the write, ");
        }
        return options + (options.isEmpty() ? "" : "and ") + "ignoreRewrite = true drops later writes";
    }

    /** Tells whether the options let this write pass without any effect. */
    private boolean passesOver(@Nullable Object target, @Nullable Object value) {
        if (!allowSame && !ignoreNull) {
            return false;
        }
        boolean spent = (!setsDefault(target) && reader.holdsValue(target)) || isClaimed(target);
        return spent ? allowSame && Objects.deepEquals(reader.read(target), value) : ignoreNull && value == null;
    }

    boolean isWritten(@Nullable Object target) {
        return reader.holdsValue(target) || isClaimed(target);
    }

    void checkRead(@Nullable Object target) {
        if (required && !isWritten(target)) {
            HiddenInput.keepNothing();
            throw new ViolationException(Names.of(field) + " is @WriteOnce(required = true) and is read before its"
                    + " write. Write it first, or ask Fields.isWritten.");
        }
    }

    private boolean isClaimed(@Nullable Object target) {
        return States.find(owner(target), key, key.hashCode()) instanceof WriteClaim claim && claim.isWritten();
    }

    /** A value kept elsewhere may be from an earlier run. Construction leaves it alone, so it is no obstacle then. */
    private boolean setsDefault(@Nullable Object target) {
        return reader.isKeptElsewhere() && Construction.isUnderWay(owner(target));
    }

    private Object owner(@Nullable Object target) {
        return staticOwner != null ? staticOwner : Objects.requireNonNull(target);
    }
}
