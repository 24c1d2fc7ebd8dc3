package io.holdfast.change.internal;

import io.holdfast.MisuseException;
import io.holdfast.Property;
import io.holdfast.ViolationException;
import io.holdfast.change.internal.Member.Step;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.property.FieldAccess;
import io.holdfast.internal.property.ReflectedProperty;
import java.lang.annotation.Annotation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A child's field as a property of an object above it, such as {@code lines[0].quantity}. */
final class PathProperty implements Property {
    private final Step step;
    private final Property last;

    /** Null until it is asked for, because the paths of a long chain would take far more room than its changes. */
    private @Nullable String name;

    PathProperty(Step step, Property last) {
        step.fixPath();
        this.step = step;
        this.last = last;
    }

    @Override
    public String name() {
        String known = name;
        if (known == null) {
            known = step.pathTo(last);
            name = known;
        }
        return known;
    }

    @Override
    public Class<?> type() {
        return last.type();
    }

    @Override
    public Class<?> declaringType() {
        return last.declaringType();
    }

    @Override
    public <A extends Annotation> Optional<A> annotation(Class<A> type) {
        return last.annotation(type);
    }

    @Override
    public @Nullable Object get(Object target) {
        return last.get(childOf(target));
    }

    @Override
    public void set(Object target, @Nullable Object value) {
        last.set(childOf(target), value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PathProperty that
                && name().equals(that.name())
                && declaringType() == that.declaringType();
    }

    @Override
    public int hashCode() {
        return 31 * declaringType().hashCode() + name().hashCode();
    }

    @Override
    public String toString() {
        return Names.of(rootType()) + "." + name();
    }

    private Class<?> rootType() {
        return step.way().getFirst().field.field.getDeclaringClass();
    }

    private Object childOf(Object target) {
        Object object = ReflectedProperty.subject(this, rootType(), target);
        for (Step next : step.way()) {
            Object parent = requireA(next.field.field.getDeclaringClass(), object);
            object = Callbacks.<@Nullable Object>around(parent, false, () -> {
                FieldAccess.of(next.field.field).noteRead(parent);
                return new Counterparts.Search().childOf(parent, next);
            });
            if (object == null) {
                throw new ViolationException(this + " cannot be reached: the object that was given has no child at "
                        + next.path() + ". Give it the object whose changes() listed the property, or one with the"
                        + " same children.");
            }
        }
        return requireA(declaringType(), object);
    }

    private Object requireA(Class<?> type, Object child) {
        if (!type.isInstance(child)) {
            throw new MisuseException(this + " leads through a " + Names.of(type)
                    + ", but the object that was given has a " + Names.of(child.getClass())
                    + " there. Give it an object with children of the same classes.");
        }
        return child;
    }
}
