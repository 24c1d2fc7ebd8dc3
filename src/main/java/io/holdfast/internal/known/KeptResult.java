package io.holdfast.internal.known;

import io.holdfast.internal.rule.Facts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The content of the field that the weaver adds to a class for each {@code @Lazy} method.
 *
 * <p>Woven code returns {@link #value} at once if {@link #owner} is {@code this}. That test fails in a clone, whose
 * field still names the original, and while there is no result, when the owner is null.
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

    /** Tells whether this was made for that object, and not copied into it by {@code clone()} or reflection. */
    public abstract boolean belongsTo(Object object);

    /**
     * Drops the result if it shows one of the replaced values. Gives false if another thread has changed the field
     * meanwhile, and the caller must then read it again.
     */
    protected abstract boolean forget(KnownPoint method, Replaced replaced);

    public static void forgetAll(Object object, Replaced replaced) {
        for (KnownPoint method : methodsOf(object.getClass())) {
            KeptResult held = in(object, method);
            while (held != null && held.belongsTo(object) && !held.forget(method, replaced)) {
                held = in(object, method);
            }
        }
    }

    /**
     * Drops the results that a copy took over from its original. It is called when an object first writes its hidden
     * field, because not every way of copying is advised.
     */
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
