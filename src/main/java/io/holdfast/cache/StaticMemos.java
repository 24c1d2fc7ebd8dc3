package io.holdfast.cache;

import java.lang.ref.WeakReference;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * A short cut from a static method's join point to its {@link Memo}, which takes several look-ups to reach through the
 * class.
 *
 * <p>The class's state owns the memo. The entries here are weak, so they keep no class loaded, and are only hints: where
 * a race loses one, or the table has no room, the long way finds the same memo.
 */
final class StaticMemos {
    private static final int SIZE = 2048;
    private static final int PROBES = 4;
    private static final @Nullable Hint[] HINTS = new Hint[SIZE];

    private StaticMemos() {}

    static Memo of(JoinPoint.StaticPart point) {
        Memo memo = hinted(System.identityHashCode(point));
        return memo != null && memo.point == point ? memo : search(point);
    }

    private static Memo search(JoinPoint.StaticPart point) {
        int home = System.identityHashCode(point);
        for (int i = 1; i < PROBES; i++) {
            Memo memo = hinted(home + i);
            if (memo != null && memo.point == point) {
                return memo;
            }
        }
        Memo memo = Memos.of(CachedMethod.at(point).declaringClass(), point);
        for (int i = 0; i < PROBES; i++) {
            if (hinted(home + i) == null) {
                HINTS[(home + i) & (SIZE - 1)] = new Hint(memo);
                break;
            }
        }
        return memo;
    }

    private static @Nullable Memo hinted(int index) {
        Hint hint = HINTS[index & (SIZE - 1)];
        return hint == null ? null : hint.get();
    }

    private static final class Hint extends WeakReference<Memo> {
        Hint(Memo memo) {
            super(memo);
        }
    }
}
