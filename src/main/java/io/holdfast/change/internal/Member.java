package io.holdfast.change.internal;

import io.holdfast.Property;
import io.holdfast.internal.loaded.ReflectedProperty;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** An object of a {@link Family}, and the way to it from the root. */
final class Member {
    final Object object;

    /** Null for the root. */
    final @Nullable Step step;

    Member(Object object, @Nullable Step step) {
        this.object = object;
        this.step = step;
    }

    /** A field of this object, as the root names it. */
    Property propertyOf(WatchedField field) {
        return step == null ? field.property : ReflectedProperty.of(field.field, pathTo(field));
    }

    String pathTo(WatchedField field) {
        return path() + "." + field.property.name();
    }

    /** Such as {@code lines[0].product}. It is empty for the root. */
    String path() {
        Deque<String> names = new ArrayDeque<>();
        for (Step at = step; at != null; at = at.parent.step) {
            names.push(at.name());
        }
        return String.join(".", names);
    }

    /** The place of a child in its parent. */
    static final class Step {
        final Member parent;
        final DeepField field;

        /** Among the field's {@linkplain DeepField#itemsIn items}. */
        final int position;

        /** What the field or its collection holds, which may be a proxy of the child or be forwarded to it. */
        final Object item;

        /** Of a map's value. */
        final @Nullable Object key;

        Step(Member parent, DeepField field, int position, Object item, @Nullable Object key) {
            this.parent = parent;
            this.field = field;
            this.position = position;
            this.item = item;
            this.key = key;
        }

        boolean isMapValue() {
            return field.isMap && position % 2 == 1;
        }

        private String name() {
            String name = field.field.getName();
            if (!field.isCollection) {
                return name;
            }
            if (!field.isMap) {
                return name + "[" + position + "]";
            }
            return isMapValue() ? name + "[" + key + "]" : name + ".keySet[" + position / 2 + "]";
        }
    }
}
