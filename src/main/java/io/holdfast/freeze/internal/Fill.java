package io.holdfast.freeze.internal;

import io.holdfast.freeze.LazyInit;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** One thread's attempt to fill a {@link LazyInit} field. Its methods run under the monitor of the object's {@link Fills}. */
final class Fill {
    final Fills fills;
    final LazyField lazy;
    final String method;
    final long thread = Thread.currentThread().getId();

    /** What the field is to be assigned. */
    final Object stored;

    private final FieldInfo info;
    private final Object target;
    private final Object given;
    private final @Nullable Blueprint blueprint;
    private boolean won;

    Fill(Fills fills, LazyField lazy, FieldInfo info, Object target, String method, Object given, Object frozen) {
        this.fills = fills;
        this.lazy = lazy;
        this.info = info;
        this.target = target;
        this.method = method;
        this.given = given;
        this.blueprint = frozen instanceof Blueprint copies ? copies : null;
        this.stored = blueprint != null ? blueprint.build() : frozen;
    }

    /** Tells whether the caller is to assign the field. Otherwise another thread has just done so. */
    boolean claim() {
        won = LazyField.isDefault(info, info.held(target));
        fills.open(this, won, target);
        if (won && blueprint != null) {
            FrozenViews.expectCopy(target, info.field, blueprint, stored);
        }
        // Readers take no lock, and must not see the value before its contents.
        VarHandle.releaseFence();
        return won;
    }

    /**
     * What the getter's caller gets in place of its result. A getter that returns the local variable that it has just
     * assigned to the field would otherwise hand out the unfrozen collection.
     */
    @Nullable
    Object shownInPlaceOf(@Nullable Object result) {
        return result == given && given != stored ? info.read(target) : result;
    }

    /** Empties the field again if this attempt filled it, and tells whether it did. */
    boolean undo() {
        if (won) {
            Class<?> type = info.field.getType();
            info.write(target, Array.get(Array.newInstance(type, 1), 0));
        }
        return won;
    }
}
