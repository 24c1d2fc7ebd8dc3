package io.holdfast.freeze;

import io.holdfast.freeze.internal.copy.Copier;

/**
 * Makes deep copies, which are either frozen or writable.
 *
 * <pre>{@code
 * class Menu implements Freezable {
 *     List<String> dishes = new ArrayList<>(List.of("soup"));
 * }
 *
 * Menu printed = Copies.frozen(new Menu());
 * Menu draft = Copies.thawed(printed);
 * draft.dishes.add("pie");
 * draft.dishes; // => [soup, pie]
 * printed.dishes; // => [soup]
 * }</pre>
 *
 * <p>The original is left unchanged. Cycles are preserved, and two fields that refer to one object refer to one copy
 * of it. A collection is copied twice if one copy cannot serve both fields, as when only one of them is {@link Mutable}
 * in a frozen copy. No constructor runs, except the canonical constructor of a record. Some values are not copied but
 * shared with the original: values that cannot change, {@link Immutable} objects and the values of {@link Shallow}
 * fields.
 *
 * <p>A {@link io.holdfast.field.WriteOnce} field counts as written in the copy if it was written in the original.
 * Nothing else that Holdfast keeps for an object is copied: the copy has no listeners, tracked changes or cached
 * results, and starts uninitialized.
 */
public final class Copies {
    private Copies() {}

    /**
     * A frozen deep copy.
     *
     * @throws io.holdfast.MisuseException if something in it can be neither copied nor shared, or cannot be frozen
     */
    public static <T> T frozen(T original) {
        return Copier.frozen(original);
    }

    /**
     * A writable deep copy, whether or not the original is frozen.
     *
     * @throws io.holdfast.MisuseException if something in it can be neither copied nor shared, or if the original is
     *     itself {@link Immutable}
     */
    public static <T> T thawed(T original) {
        return Copier.thawed(original);
    }
}
