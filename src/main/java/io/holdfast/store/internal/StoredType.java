package io.holdfast.store.internal;

import io.holdfast.ViolationException;
import io.holdfast.internal.loaded.Generics;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.Values;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns what a store holds into a value of one field's type, or refuses it without showing it. */
final class StoredType {
    private final Field field;
    private final String key;
    private final Class<?> boxed;
    private final String subject;

    // Found on first need: listing an enum's constants initializes it, and it may be initializing just now.
    private volatile @Nullable TextFormat format;

    StoredType(Field field, String key) {
        this.field = field;
        this.key = key;
        this.boxed = Values.boxed(field.getType());
        this.subject = "The value for " + Names.of(field);
    }

    /** Refuses a field whose values cannot be kept as text. */
    TextFormat requireFormat() {
        TextFormat known = format;
        if (known == null) {
            known = isCollection()
                    ? ItemFormats.of(field.getGenericType(), new Generics(field.getDeclaringClass()))
                    : ValueFormats.of(boxed);
            if (known == null) {
                throw StoreRules.NOT_TEXT.misuse(Names.of(field), typeName());
            }
            format = known;
        }
        return known;
    }

    /** Tells whether a text store keeps the value as a series of items. */
    boolean isCollection() {
        return boxed == List.class || boxed == Set.class;
    }

    boolean isSet() {
        return boxed == Set.class;
    }

    String name() {
        return Names.of(field);
    }

    String key() {
        return key;
    }

    ViolationException stale() {
        return new ViolationException(
                Names.of(field) + " is edited through a collection that was read before the key \"" + key
                        + "\" last changed, which would undo that change. Read the field again, and edit what it gives.");
    }

    /** The text of a value. It throws if there is none, or if the store cannot hold it. */
    String textFor(TextStore store, Object value) {
        String text = requireFormat().write(value);
        if (text == null) {
            throw TextStore.unwritable(subject);
        }
        store.refuseUnfit(subject, key, text);
        return text;
    }

    /** Tells whether the value has a text that the store cannot hold. */
    boolean isUnfitFor(TextStore store, Object value) {
        String text = requireFormat().write(value);
        return text != null && store.obstacle(key, text) != null;
    }

    Object parse(String text) {
        TextFormat known = requireFormat();
        Object value = known.parser().apply(text);
        if (value == null) {
            throw misfit("a java.lang.String that cannot be read as one. Store " + known.expected());
        }
        return value;
    }

    @Nullable
    Object fit(@Nullable Object value) {
        if (Values.fits(field.getType(), boxed, value)) {
            return value;
        }
        Object widened = value instanceof Number number ? widen(number) : null;
        if (widened == null) {
            throw misfit((value == null ? "" : "a ") + Values.typeOf(value) + ". Store a value of the field's type");
        }
        return widened;
    }

    /** Only where no value of the narrower type loses a digit, so that a field never fails just for large numbers. */
    private @Nullable Object widen(Number number) {
        boolean upToShort = number instanceof Byte || number instanceof Short;
        boolean upToInt = upToShort || number instanceof Integer;
        if (boxed == Short.class && upToShort) {
            return number.shortValue();
        }
        if (boxed == Integer.class && upToShort) {
            return number.intValue();
        }
        if (boxed == Long.class && upToInt) {
            return number.longValue();
        }
        if (boxed == Float.class && upToShort) {
            return number.floatValue();
        }
        if (boxed == Double.class && (upToInt || number instanceof Float)) {
            return number.doubleValue();
        }
        return null;
    }

    private ViolationException misfit(String foundAndRemedy) {
        return new ViolationException(Names.of(field) + " is @Stored and has the type " + typeName()
                + ", but the key \"" + key + "\" holds " + foundAndRemedy + ", or remove the key to get the default.");
    }

    private String typeName() {
        return (isCollection() ? field.getGenericType() : field.getType()).getTypeName();
    }
}
