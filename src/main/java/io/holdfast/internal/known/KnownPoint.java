package io.holdfast.internal.known;

import io.holdfast.internal.loaded.ShrunkClasses;
import java.lang.invoke.VarHandle;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.Signature;
import org.aspectj.lang.reflect.SourceLocation;
import org.jspecify.annotations.Nullable;

/**
 * A join point as Holdfast's weaver makes it. It takes the place of AspectJ's, whose signature is built only if
 * somebody asks. It is a record in a static final field, so the JIT compiler treats its fields as constants, and a test
 * such as {@link #has} costs nothing.
 *
 * @param facts the {@link io.holdfast.internal.rule.Facts} of the method or field, or {@link KnownClass#NO_FACTS}
 * @param types a method's parameter types as ajc spells them, or the class that declares a field if it is not this one
 * @param returns a method's return type
 * @param result a handle on the field for a lazy method's result, if it has one
 */
public record KnownPoint(
        KnownClass within,
        int id,
        char kind,
        long facts,
        String name,
        @Nullable String types,
        @Nullable String returns,
        @Nullable VarHandle result,
        Notes notes)
        implements JoinPoint.StaticPart {
    public static final char READ = 'r';
    public static final char WRITE = 'w';
    public static final char METHOD = 'm';
    public static final char CONSTRUCTOR = 'c';
    public static final char STATIC_INITIALIZER = 's';

    /** Tells whether the weaver has stated the facts of this join point, and they can be trusted. */
    public static boolean hasFacts(JoinPoint.@Nullable StaticPart point) {
        return point instanceof KnownPoint known && known.facts != KnownClass.NO_FACTS;
    }

    /** Tells whether the weaver has stated any of these facts. */
    public static boolean has(JoinPoint.@Nullable StaticPart point, long facts) {
        return point instanceof KnownPoint known && known.facts != KnownClass.NO_FACTS && (known.facts & facts) != 0;
    }

    /**
     * Tells whether the weaver has ruled all of these facts out. This is not the opposite of {@link #has}: for a join
     * point without facts, both give false.
     */
    public static boolean lacks(JoinPoint.@Nullable StaticPart point, long facts) {
        return point instanceof KnownPoint known && (known.facts & facts) == 0;
    }

    /** The class that declares the member. */
    public Class<?> declaringType() {
        return kind == METHOD || types == null ? within.type() : ShrunkClasses.declaringType(getSignature());
    }

    /** Gives a signature with only the parts that Holdfast uses: no modifiers, parameter names or exceptions. */
    @Override
    public Signature getSignature() {
        Signature signature = notes.signature;
        if (signature == null) {
            signature = Signatures.of(this);
            notes.signature = signature;
        }
        return signature;
    }

    @Override
    public SourceLocation getSourceLocation() {
        return Signatures.locationOf(this);
    }

    @Override
    public String getKind() {
        return switch (kind) {
            case READ -> JoinPoint.FIELD_GET;
            case WRITE -> JoinPoint.FIELD_SET;
            case METHOD -> JoinPoint.METHOD_EXECUTION;
            case CONSTRUCTOR -> JoinPoint.CONSTRUCTOR_EXECUTION;
            default -> JoinPoint.STATICINITIALIZATION;
        };
    }

    @Override
    public int getId() {
        return id;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    @Override
    public String toString() {
        return getKind() + "(" + name + " in " + within + ")";
    }

    @Override
    public String toShortString() {
        return toString();
    }

    @Override
    public String toLongString() {
        return toString();
    }

    /** What each {@code JoinPointCache} has resolved for one join point. */
    public static final class Notes {
        // Read without a lock. A note's fields are final, and a thread that misses a note finds it in keepFirst.
        private @Nullable Note first;
        private volatile @Nullable Signature signature;

        Notes() {}

        public @Nullable Note find(Object key) {
            Note note = first;
            return note == null || note.key == key ? note : note.findLater(key);
        }

        /** Adds a note unless one with its key is there, and gives the one that is there now. */
        public synchronized Note keepFirst(Object key, @Nullable Object value) {
            Note note = find(key);
            if (note == null) {
                note = new Note(key, value, first);
                first = note;
            }
            return note;
        }
    }

    /** One cache's value. Few join points have more than one. */
    public record Note(
            Object key, @Nullable Object value, @Nullable Note next) {
        private @Nullable Note findLater(Object wanted) {
            Note note = next;
            while (note != null && note.key != wanted) {
                note = note.next;
            }
            return note;
        }
    }
}
