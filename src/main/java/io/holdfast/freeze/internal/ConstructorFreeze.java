package io.holdfast.freeze.internal;

import io.holdfast.freeze.Immutable;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The freeze that ends the constructor of an {@link Immutable} object.
 *
 * <p>The JVM lets a constructor assign a final field of its class more than once. So Holdfast's weaver has it assign the
 * frozen copies itself, and no reflection is needed:
 *
 * <pre>{@code
 * ConstructorFreeze freeze = ConstructorFreeze.begin(isOutermost, this, Route.class, ";stops;");
 * this.stops = (List<String>) freeze.valueOf("stops", this.stops);
 * freeze.end();
 * }</pre>
 */
public final class ConstructorFreeze {
    /** Stands before and after each name in a list of fields. No field's name can contain it. */
    public static final String SEPARATOR = ";";

    final Object created;

    private final Class<?> declarer;
    private final String fields;
    private final Map<String, Object> values = new HashMap<>(4);
    private @Nullable Freezer freezer;

    private ConstructorFreeze(Object created, Class<?> declarer, String fields) {
        this.created = created;
        this.declarer = declarer;
        this.fields = fields;
    }

    /** The whole freeze, for a constructor that assigns nothing. */
    static void run(Object created) {
        begin(true, created, created.getClass(), "").end();
    }

    /**
     * Makes every change but those to these fields of this class, which the caller must assign next.
     *
     * @param due false while a subclass's constructor has yet to run. Nothing is frozen then, and each field keeps its value.
     */
    public static ConstructorFreeze begin(boolean due, Object created, Class<?> declarer, String fields) {
        ConstructorFreeze freeze = new ConstructorFreeze(created, declarer, fields);
        freeze.freezer = due ? Freezer.begin(created, freeze, false) : null;
        return freeze;
    }

    /** What a field that holds this value is to be assigned. */
    public @Nullable Object valueOf(String field, @Nullable Object held) {
        return values.getOrDefault(field, held);
    }

    /**
     * Completes the freeze. An object that a framework may go on to fill by reflection is left unsealed, so that it is
     * frozen in depth once more when something that it holds is first read.
     *
     * @return whether there was anything to complete. The caller drops it, but PIT would mutate a call without a result.
     */
    public boolean end() {
        if (freezer != null) {
            freezer.seal(!ClassShape.of(created.getClass()).fillable);
        }
        return freezer != null;
    }

    boolean assigns(Object owner, Field field) {
        return owner == created
                && field.getDeclaringClass() == declarer
                && fields.contains(SEPARATOR.concat(field.getName()).concat(SEPARATOR));
    }

    void handOver(Field field, Object value) {
        values.put(field.getName(), value);
    }
}
