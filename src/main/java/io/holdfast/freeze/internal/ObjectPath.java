package io.holdfast.freeze.internal;

import io.holdfast.freeze.internal.collection.KnownTypes;
import io.holdfast.freeze.internal.collection.Snapshot;
import io.holdfast.internal.model.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way from the root of a graph to a value, as in {@code Order.lines[2].photo}. It never shows a key or a value. */
public final class ObjectPath {
    private static final int ENDS_SHOWN = 12;

    private final @Nullable ObjectPath parent;
    private final Object name;
    private final int index;

    private ObjectPath(@Nullable ObjectPath parent, Object name, int index) {
        this.parent = parent;
        this.name = name;
        this.index = index;
    }

    public static ObjectPath from(Object root) {
        return new ObjectPath(null, root.getClass(), -1);
    }

    public ObjectPath field(FieldInfo field) {
        return new ObjectPath(this, field, -1);
    }

    /** A part of one of the JDK's objects, such as the key of an entry. */
    public ObjectPath field(String field) {
        return new ObjectPath(this, field, -1);
    }

    /** The position is one in a {@link Snapshot}, where a map's keys and values alternate. */
    public ObjectPath item(int position, boolean ofMap) {
        return ofMap
                ? new ObjectPath(this, position % 2 == 0 ? ".key" : ".value", position / 2)
                : new ObjectPath(this, "", position);
    }

    /** The name of the last field on the way, or nothing. */
    String lastField() {
        ObjectPath step = withoutItems();
        return step.parent == null ? "" : step.text();
    }

    /** Tells whether the way leads through a field that the user could annotate. The way to the root has none. */
    public boolean hasField() {
        for (ObjectPath step = this; step != null; step = step.parent) {
            if (step.name instanceof FieldInfo info
                    && !info.field.isSynthetic()
                    && !KnownTypes.isJdk(info.field.getDeclaringClass())) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the last field on the way is not {@code @Defensive} yet, and is in a class where it may be. */
    boolean couldBeDefensive() {
        return withoutItems().name instanceof FieldInfo info && info.freezable && !info.defensive;
    }

    private ObjectPath withoutItems() {
        ObjectPath step = this;
        while (step.index >= 0 && step.parent != null) {
            step = step.parent;
        }
        return step;
    }

    @Override
    public String toString() {
        List<String> steps = new ArrayList<>();
        for (ObjectPath step = this; step != null; step = step.parent) {
            steps.add(step.text());
        }
        Collections.reverse(steps);
        int skipped = steps.size() - 2 * ENDS_SHOWN;
        if (skipped > 1) {
            steps.subList(ENDS_SHOWN, ENDS_SHOWN + skipped).clear();
            steps.add(ENDS_SHOWN, ".(" + skipped + " more)");
        }
        return String.join("", steps);
    }

    private String text() {
        if (name instanceof Class<?> root) {
            return Names.of(root);
        }
        if (name instanceof FieldInfo info) {
            return "." + info.field.getName();
        }
        return index < 0 ? "." + name : "[" + index + "]" + name;
    }
}
