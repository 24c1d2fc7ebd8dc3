package io.holdfast.freeze.internal;

import io.holdfast.MisuseException;
import io.holdfast.freeze.internal.collection.DeclaredType;
import io.holdfast.freeze.internal.collection.KnownTypes;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.reflect.FinalFields;
import io.holdfast.internal.reflect.Reflection;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One instance field, as freezing and copying see it. */
public final class FieldInfo {
    public final Field field;
    public final DeclaredType declared;
    public final boolean shallow;
    public final boolean mutable;
    public final boolean defensive;

    /** Its writes are advised. */
    final boolean freezable;

    /** Its type admits only values that never change. */
    public final boolean scalar;

    /** It is freezable and declared so that it can show a frozen collection in place of the one that it was given. */
    final boolean replaceable;

    /** Another feature keeps its value somewhere else. */
    final boolean storedExternally;

    private final boolean mapped;
    private final boolean open;

    /** Null until {@link #isWritable} has found out. */
    private volatile @Nullable Boolean writable;

    FieldInfo(Field field, DeclaredType declared) {
        Class<?> type = field.getType();
        long facts = ClassFacts.of(field);
        this.field = field;
        this.mapped = (facts & FreezeFacts.MAPPED) != 0;
        this.declared = declared;
        this.shallow = (facts & FreezeFacts.SHALLOW) != 0;
        this.mutable = (facts & FreezeFacts.MUTABLE) != 0;
        this.freezable = ClassShape.isFreezable(field.getDeclaringClass());
        this.defensive = freezable && (facts & FreezeFacts.DEFENSIVE) != 0;
        this.scalar = type.isPrimitive()
                || (Modifier.isFinal(type.getModifiers())
                        && !ClassShape.isFreezable(type)
                        && KnownTypes.isValueType(type));
        // A subclass may bind a type variable to a container. No read of that field looks for a view.
        this.replaceable = freezable && (isContainer(type) || (mayHoldContainer(declared.erasure) && !mapped));
        this.storedExternally = Callbacks.slot(field) != null;
        this.open = !KnownTypes.isJdk(field.getDeclaringClass()) && field.trySetAccessible();
    }

    public boolean isFinal() {
        return Modifier.isFinal(field.getModifiers());
    }

    /**
     * Tells whether the field is the JDK's, and so out of reach. A field in a user's closed module does not count:
     * {@link #read} throws, and tells the user to open the module.
     */
    public boolean isHidden() {
        return KnownTypes.isJdk(field.getDeclaringClass());
    }

    /** Tells whether woven reads would find a view of this final field of a class. */
    boolean hasAdvisedReads() {
        Class<?> type = field.getType();
        return defensive
                || (isContainer(type)
                        && (type.isInterface()
                                || (type == Optional.class && Modifier.isPrivate(field.getModifiers()))));
    }

    /**
     * Tells whether the JVM lets Holdfast assign this final field. Only a write can tell, so the first call assigns the
     * field the value that it has. A freeze asks before it assigns the field, so that write cannot undo another thread's.
     */
    boolean isWritable(Object owner) {
        Boolean known = writable;
        return known != null ? known : tryWriting(owner);
    }

    private synchronized boolean tryWriting(Object owner) {
        Boolean known = writable;
        if (known == null) {
            Object held = held(owner);
            try {
                write(owner, held);
                known = true;
            } catch (MisuseException denied) {
                known = false;
            }
            writable = known;
        }
        return known;
    }

    /** Throws what a write to this final field would, and changes nothing. */
    void requireWritable(Object owner) {
        if (!isWritable(owner)) {
            write(owner, held(owner));
        }
    }

    /** Tells whether woven reads of the field look for a view. */
    boolean showsViews() {
        return isFinal() || defensive || mapped;
    }

    /** The value that the user's code sees. */
    public @Nullable Object read(Object owner) {
        Object value = held(owner);
        return replaceable || defensive ? FrozenViews.shown(owner, field, value) : value;
    }

    /**
     * As {@link #read}, but a {@code @Defensive} field gives the same copy each time, which only Holdfast may see. A
     * record's {@code hashCode} needs that, because it hashes an array by identity.
     */
    @Nullable
    Object readSteadily(Object owner) {
        return defensive ? FrozenViews.steady(owner, field, held(owner)) : read(owner);
    }

    /** The value that reflection sees. */
    @Nullable
    Object held(Object owner) {
        return Reflection.read(open ? field : Reflection.open(field), owner);
    }

    public void write(Object owner, @Nullable Object value) {
        Reflection.write(open ? field : Reflection.open(field), owner, value);
    }

    /**
     * Gives the field of one object the value that it has in another. The common primitives are not boxed on the way.
     */
    public void copy(Object from, Object to) {
        Field opened = open ? field : Reflection.open(field);
        Class<?> type = field.getType();
        try {
            if (type == int.class) {
                opened.setInt(to, opened.getInt(from));
            } else if (type == long.class) {
                opened.setLong(to, opened.getLong(from));
            } else if (type == double.class) {
                opened.setDouble(to, opened.getDouble(from));
            } else {
                opened.set(to, read(from));
            }
        } catch (IllegalAccessException e) {
            throw FinalFields.failure(field, e);
        }
    }

    private static boolean mayHoldContainer(Class<?> type) {
        return isContainer(type) || type == Object.class || type == Iterable.class || type == Serializable.class;
    }

    private static boolean isContainer(Class<?> type) {
        return Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type) || type == Optional.class;
    }
}
