package io.holdfast.freeze.internal;

import io.holdfast.freeze.Defensive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The private copy of a {@link Defensive} field's value, from which each read gets a fresh one.
 *
 * <p>It is a list of {@link Mold}s, the value's own first. For a {@code Date[]}, that is one mold for the array and one
 * for each date. An item of a mold is either frozen, and so shared by all copies, or a {@link Part} that stands for the
 * copy from another mold. So the copies keep the sharing and the cycles of the original.
 */
final class Blueprint {
    private final List<Mold> molds = new ArrayList<>(1);
    private @Nullable Part root;

    /** The copy from a mold, inside this many {@code Optional}s. */
    record Part(int mold, int optionals) {}

    Part add(Mold mold) {
        molds.add(mold);
        return new Part(molds.size() - 1, 0);
    }

    void setRoot(Part part) {
        root = part;
    }

    Object build() {
        Object[] shells = new Object[molds.size()];
        Arrays.setAll(shells, i -> molds.get(i).shell());
        // Inner ones first, because a set hashes its elements as it is filled.
        for (int i = shells.length - 1; i >= 0; i--) {
            @Nullable Object[] items = molds.get(i).items.clone();
            for (int at = 0; at < items.length; at++) {
                if (items[at] instanceof Part part) {
                    items[at] = resolve(part, shells);
                }
            }
            molds.get(i).fill(shells[i], items);
        }
        return resolve(Objects.requireNonNull(root), shells);
    }

    private static Object resolve(Part part, Object[] shells) {
        return Unwrapped.wrap(shells[part.mold()], part.optionals());
    }
}
