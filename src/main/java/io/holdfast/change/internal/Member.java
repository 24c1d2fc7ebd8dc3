package io.holdfast.change.internal;

import io.holdfast.Property;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.StringJoiner;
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
        return step == null ? field.property : new PathProperty(step, field.property);
    }

    /** The place of a child in its parent. It keeps no object alive but the key by which the child is found. */
    static final class Step {
        /** The way to the parent, or null if that is the root. */
        final @Nullable Step previous;

        final DeepField field;

        /** Among the field's {@linkplain DeepField#itemsIn items}. */
        final int position;

        /** The key of a map's entry, or the element of a set. */
        final @Nullable Object key;

        final Class<?> childType;

        private @Nullable String name;

        Step(@Nullable Step previous, DeepField field, int position, @Nullable Object key, Class<?> childType) {
            this.previous = previous;
            this.field = field;
            this.position = position;
            this.key = key;
            this.childType = childType;
        }

        /** The key for one of the items in a field's value or reading. */
        static @Nullable Object keyAt(int position, @Nullable Object[] items, DeepField field, @Nullable Object value) {
            if (field.isMap) {
                return items[position - position % 2];
            }
            return value instanceof Set ? items[position] : null;
        }

        /** The same place, in a parent that is reached in this way. */
        Step after(@Nullable Step way) {
            return new Step(way, field, position, key, childType);
        }

        boolean isMapValue() {
            return field.isMap && position % 2 == 1;
        }

        /** The steps from the root to here. */
        Deque<Step> way() {
            Deque<Step> way = new ArrayDeque<>(4);
            for (Step at = this; at != null; at = at.previous) {
                way.push(at);
            }
            return way;
        }

        /** Such as {@code lines[0].product}. */
        String path() {
            if (previous == null) {
                return name();
            }
            StringJoiner path = new StringJoiner(".");
            way().forEach(step -> path.add(step.name()));
            return path.toString();
        }

        /** Such as {@code lines[0].product.name}. */
        String pathTo(Property ofChild) {
            return path() + "." + ofChild.name();
        }

        /** Makes the path independent of what a map's key prints later. */
        void fixPath() {
            for (Step at = this; at != null && at.name == null; at = at.previous) {
                at.name = at.name();
            }
        }

        private String name() {
            if (name != null) {
                return name;
            }
            String own = field.field.getName();
            if (!field.isCollection) {
                return own;
            }
            if (!field.isMap) {
                return own + "[" + position + "]";
            }
            return isMapValue() ? own + "[" + key + "]" : own + ".keySet[" + position / 2 + "]";
        }
    }
}
