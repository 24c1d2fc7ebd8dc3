package io.holdfast.internal.property;

import io.holdfast.internal.callback.Aftermath;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.callback.FeatureCallbacks.Dependents;
import io.holdfast.internal.callback.FeatureCallbacks.Permit;
import io.holdfast.internal.callback.FeatureCallbacks.Slot;
import io.holdfast.internal.callback.PropertyCallbacks;
import io.holdfast.internal.collection.CollectionField;
import io.holdfast.internal.enhancer.EnhancedField;
import io.holdfast.internal.reflect.FieldCache;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.Throwables;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Uses one instance field by reflection, where no advice runs. There is one instance for each field. */
public final class FieldAccess {
    private static final FieldCache<FieldAccess> DECLARED = new FieldCache<>(FieldAccess::new);

    private final Field field;
    private final MethodHandle getter;
    private final @Nullable CollectionField collection;
    private final @Nullable Dependents dependents;
    private final @Nullable Slot slot;
    private final @Nullable EnhancedField enhanced;

    private FieldAccess(Field field) {
        this.field = Reflection.open(field);
        this.getter = Reflection.getter(field).asType(MethodType.genericMethodType(1));
        this.collection = CollectionField.of(field);
        this.dependents = Callbacks.dependents(field);
        this.slot = Callbacks.slot(field);
        this.enhanced = EnhancedField.of(field);
    }

    public static FieldAccess of(Field field) {
        return DECLARED.get(field);
    }

    /** What the field itself holds, which only Holdfast may see. No rule is checked. */
    public @Nullable Object held(Object target) {
        if (enhanced != null) {
            enhanced.load(target);
        }
        try {
            return (Object) getter.invokeExact(target);
        } catch (Throwable thrown) {
            throw Throwables.rethrow(thrown);
        }
    }

    /** Assigns the field itself, and outdates what was computed from it. No rule is checked. */
    public void assign(Object target, @Nullable Object value) {
        if (dependents == null) {
            put(target, value);
            return;
        }
        dependents.beginWrite(target, value);
        try {
            put(target, value);
        } finally {
            dependents.endWrite(target);
        }
    }

    /** Throws if the field is an entity's, and its mapper would not save a write of Holdfast's. */
    public void requireWritable() {
        if (enhanced != null) {
            enhanced.requireWritable();
        }
    }

    /** Makes the field an input of the computation that is under way, if it can be one. */
    public void noteRead(Object target) {
        if (dependents != null) {
            dependents.read(target);
        }
    }

    /** Reads the field as a woven method would, with every rule. */
    @Nullable
    Object get(Object target) {
        return locked(target, false, owner -> read(owner, true, () -> shown(owner)));
    }

    /** Assigns the field as a woven method would, with every rule. */
    void set(Object target, @Nullable Object value) {
        requireWritable();
        locked(target, true, owner -> {
            write(owner, true, value, given -> writeAndTell(owner, given));
            return null;
        });
    }

    /** The object may be forwarded while this thread waits for its lock. The step then gets the survivor. */
    private static @Nullable Object locked(Object target, boolean writes, Function<Object, @Nullable Object> step) {
        Supplier<@Nullable Object> outcome = Callbacks.around(target, writes, () -> {
            Object current = Callbacks.resolve(target);
            if (current != target) {
                return () -> locked(current, writes, step);
            }
            Object result = step.apply(target);
            return () -> result;
        });
        return outcome.get();
    }

    private @Nullable Object shown(Object target) {
        Object held = read(target, false, () -> {
            noteRead(target);
            return held(target);
        });
        return collection == null ? held : collection.shown(target, held);
    }

    private void writeAndTell(Object target, @Nullable Object value) {
        try {
            Object toHold = collection == null ? value : collection.toHold(target, value);
            write(target, false, toHold, held -> writeIfPermitted(target, held));
        } catch (Throwable failure) {
            Aftermath.run(failure);
            throw Throwables.rethrow(failure);
        }
        Aftermath.run(null);
    }

    private void writeIfPermitted(Object target, @Nullable Object value) {
        Permit permit = Callbacks.permit(target, field, value);
        boolean written = false;
        try {
            if (permit != Permit.DROPPED) {
                if (slot != null) {
                    slot.write(target, value);
                } else {
                    assign(target, value);
                }
                written = true;
            }
        } finally {
            permit.settle(written);
        }
    }

    /** Runs a read inside either the outermost callbacks or the others. */
    private @Nullable Object read(Object target, boolean outermost, Supplier<@Nullable Object> read) {
        Supplier<@Nullable Object> whole = read;
        for (PropertyCallbacks feature : Callbacks.forProperties(target)) {
            Supplier<@Nullable Object> inner = whole;
            if (feature.isOutermost() == outermost) {
                whole = () -> feature.read(target, field, inner);
            }
        }
        return whole.get();
    }

    private void write(Object target, boolean outermost, @Nullable Object value, Consumer<@Nullable Object> write) {
        Consumer<@Nullable Object> whole = write;
        for (PropertyCallbacks feature : Callbacks.forProperties(target)) {
            Consumer<@Nullable Object> inner = whole;
            if (feature.isOutermost() == outermost) {
                whole = given -> feature.write(target, field, given, inner);
            }
        }
        whole.accept(value);
    }

    private void put(Object target, @Nullable Object value) {
        if (enhanced == null) {
            Reflection.write(field, target, value);
        } else {
            enhanced.write(target, value);
        }
        if (collection != null) {
            collection.assigned(target);
        }
    }
}
