package io.holdfast.freeze;

import io.holdfast.internal.Access;
import io.holdfast.internal.Participants;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One instance field, as freezing and copying see it. */
final class Part {
    // From JDK 26 on, reflection draws a warning when it writes a final field.
    private static final boolean FINALS_ARE_WRITABLE = Runtime.version().feature() < 26;

    final Field field;
    final Declared declared;
    final boolean shallow;
    final boolean mutable;

    /** Its writes are advised. */
    final boolean guarded;

    /** Its type admits only values that never change. */
    final boolean scalar;

    /** It is guarded and declared so that it can show a frozen collection in place of the one that it was given. */
    final boolean replaceable;

    /** Another feature keeps its value somewhere else. */
    final boolean elsewhere;

    private final boolean open;

    Part(Field field, Declared declared) {
        Class<?> type = field.getType();
        this.field = field;
        this.declared = declared;
        this.shallow = field.isAnnotationPresent(Shallow.class);
        this.mutable = field.isAnnotationPresent(Mutable.class);
        this.guarded = Layout.isGuarded(field.getDeclaringClass());
        this.scalar = type.isPrimitive()
                || (Modifier.isFinal(type.getModifiers()) && !Layout.isGuarded(type) && KnownTypes.isValueType(type));
        // A subclass may bind a type variable to a container. No read of that field looks for a view.
        this.replaceable =
                guarded && (isContainer(type) || (isContainer(declared.erasure) && !Hibernate.isMapped(field)));
        this.elsewhere = Participants.slot(field) != null;
        this.open = !KnownTypes.isJdk(field.getDeclaringClass()) && field.trySetAccessible();
    }

    boolean isFinal() {
        return Modifier.isFinal(field.getModifiers());
    }

    /** Tells whether the JDK hides the field. A user's module can be opened, so {@link #read} asks for that instead. */
    boolean isHidden() {
        return KnownTypes.isJdk(field.getDeclaringClass());
    }

    /** Tells whether a freeze may assign the field, or has to leave a view for woven reads to find. */
    boolean isAssignable() {
        boolean readsAreAdvised = isContainer(field.getType())
                && (field.getType().isInterface() || Modifier.isPrivate(field.getModifiers()));
        return !isFinal()
                || !readsAreAdvised
                || (FINALS_ARE_WRITABLE && !field.getDeclaringClass().isRecord());
    }

    /** Tells whether woven reads of the field look for a view. */
    boolean showsViews() {
        return isFinal() || Hibernate.isMapped(field);
    }

    /** The value that the user's code sees. */
    @Nullable
    Object read(Object owner) {
        Object value = held(owner);
        return replaceable ? Views.shown(owner, field, value) : value;
    }

    /** The value that reflection sees. */
    @Nullable
    Object held(Object owner) {
        try {
            return (open ? field : Access.open(field)).get(owner);
        } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    void write(Object owner, @Nullable Object value) {
        try {
            (open ? field : Access.open(field)).set(owner, value);
        } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    private static boolean isContainer(Class<?> type) {
        return Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type) || type == Optional.class;
    }
}
