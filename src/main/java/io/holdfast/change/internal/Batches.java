package io.holdfast.change.internal;

import io.holdfast.change.ObservableBean;
import io.holdfast.internal.callback.Aftermath;
import io.holdfast.internal.reflect.Throwables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps edits open while an action runs, so that the objects' events and their ancestors' wait for the end. */
public final class Batches {
    private Batches() {}

    public static void run(ObservableBean bean, Runnable action) {
        Edit edit = Edit.batch(Listeners.of(bean));
        try {
            action.run();
        } catch (Throwable failure) {
            throw edit.fail(failure);
        }
        edit.close();
    }

    /** Runs an action that writes to these objects, and reports each write to the edit of its object. */
    static void edit(List<Object> targets, Consumer<IdentityHashMap<Object, Edit>> action) {
        run(targets, false, action);
    }

    /** Makes a change that writes no field but that derived getters can see, as {@code acceptChanges()} does. */
    static void changeState(List<Object> targets, Runnable change) {
        run(targets, true, edits -> change.run());
    }

    private static void run(List<Object> targets, boolean touches, Consumer<IdentityHashMap<Object, Edit>> action) {
        List<Runnable> ends = new ArrayList<>(List.of(() -> Aftermath.run(null)));
        try {
            action.accept(open(targets, touches, ends));
        } catch (Throwable failure) {
            end(ends, failure);
            throw Throwables.rethrow(failure);
        }
        end(ends, null);
    }

    /** Opens an edit of each target, and adds what ends it. */
    private static IdentityHashMap<Object, Edit> open(List<Object> targets, boolean touches, List<Runnable> ends) {
        Ancestors ancestors = Ancestors.ofAll(targets);
        if (ancestors != null) {
            ends.add(() -> ancestors.close(null));
            ancestors.prepare();
            if (touches) {
                ancestors.touch();
            }
        }
        IdentityHashMap<Object, Edit> edits = new IdentityHashMap<>();
        for (Object target : targets) {
            if (!edits.containsKey(target)) {
                Edit edit = Edit.among(target, ancestors);
                ends.add(edit::close);
                edits.put(target, edit);
                edit.prepare();
                if (touches) {
                    edit.touch();
                }
            }
        }
        return edits;
    }

    private static void end(List<Runnable> ends, @Nullable Throwable thrown) {
        Collections.reverse(ends);
        Throwables.runAll(ends, thrown);
    }
}
