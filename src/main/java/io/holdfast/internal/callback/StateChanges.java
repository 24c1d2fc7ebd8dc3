package io.holdfast.internal.callback;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets the feature that fires events see a change of hidden state, such as a freeze. It has to call a derived getter before
 * the change as well as after it, unless the getter is computed and so follows a {@link HiddenInput}.
 */
public final class StateChanges {
    private static volatile @Nullable Observer installed;

    private StateChanges() {}

    /** For the feature that fires events, which calls this before it takes its first listener. */
    public static void install(Observer observer) {
        installed = observer;
    }

    /** Tells whether a change to the object has to go through {@link #make}. */
    public static boolean areHeardOn(Object object) {
        Observer observer = installed;
        return observer != null && observer.hears(object);
    }

    public static boolean areHeardOnAny(List<Object> objects) {
        for (Object object : objects) {
            if (areHeardOn(object)) {
                return true;
            }
        }
        return false;
    }

    /** Makes a change to these objects, of which one is heard. Then it fires the events, and runs the {@link Aftermath}. */
    public static void make(List<Object> objects, Runnable change) {
        Objects.requireNonNull(installed).report(objects, change);
    }

    /** The feature that fires events. */
    public interface Observer {
        boolean hears(Object object);

        /** Runs the change, and fires the events of the derived getters whose results it has changed. */
        void report(List<Object> objects, Runnable change);
    }
}
