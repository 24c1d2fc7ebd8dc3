package io.holdfast.internal.known;

import io.holdfast.internal.rule.Facts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is in the field that Holdfast's weaver adds for a lazy method. Woven code returns the value at once if the owner
 * is the object itself, which it is not in a clone, nor while there is no result.
 */
public abstract class KeptResult {
    public final @Nullable Object owner;
    public final @Nullable Object value;

    protected KeptResult(@Nullable Object owner, @Nullable Object value) {
        this.owner = owner;
        this.value = value;
    }

    /** The methods of a class and its superclasses that have such a field. */
    public static List<KnownPoint> methodsOf(Class<?> type) {
        List<KnownPoint> methods = List.of();
        for (Class<?> owner = type; owner != null && owner != Object.class; owner = owner.getSuperclass()) {
            KnownClass known = KnownClass.of(owner);
            if (known != null && methods.isEmpty()) {
                methods = known.lazyMethods();
            } else if (known != null) {
                methods = new ArrayList<>(methods);
                methods.addAll(known.lazyMethods());
            }
        }
        return methods;
    }

    /** What the method's field holds in this object. */
    public static @Nullable KeptResult in(Object object, KnownPoint method) {
        return (KeptResult) Objects.requireNonNull(method.result()).getVolatile(object);
    }

    /** Replaces what the method's field holds, unless another thread has done so. */
    public static boolean swap(Object object, KnownPoint method, @Nullable KeptResult held, @Nullable KeptResult next) {
        return Objects.requireNonNull(method.result()).compareAndSet(object, held, next);
    }

    /** Tells an object's own from one that a copy took over. */
    public abstract boolean belongsTo(Object object);

    /** As {@link io.holdfast.internal.state.Cell#forget}. Tells whether that is done, or the field has to be read again. */
    protected abstract boolean forget(KnownPoint method, Replaced replaced);

    public static void forgetAll(Object object, Replaced replaced) {
        for (KnownPoint method : methodsOf(object.getClass())) {
            KeptResult held = in(object, method);
            while (held != null && held.belongsTo(object) && !held.forget(method, replaced)) {
                held = in(object, method);
            }
        }
    }

    /** For an object that has just begun to use its hidden field, and may be a copy. */
    public static void dropCopied(Object object, ClassFacts facts) {
        if (facts.has(Facts.KEEPS_RESULTS)) {
            dropCopied(object);
        }
    }

    public static void dropCopied(Object copy) {
        for (KnownPoint method : methodsOf(copy.getClass())) {
            KeptResult held = in(copy, method);
            if (held != null && !held.belongsTo(copy)) {
                swap(copy, method, held, null);
            }
        }
    }
}
