package io.holdfast.reactive.internal;

import io.holdfast.ViolationException;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.callback.FeatureCallbacks.Dependents;
import io.holdfast.internal.collection.CollectionField;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.FieldCache;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.state.States;
import io.holdfast.reactive.Reactive;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** An instance field of a {@link Reactive} class. It passes each use on to the object's {@link Input}. */
final class InputField implements Dependents {
    private static final FieldCache<Optional<InputField>> DECLARED =
            new FieldCache<>(field -> isInput(field) ? Optional.of(new InputField(field)) : Optional.empty());

    private static final JoinPointCache<InputField> SITES = new JoinPointCache<>(point -> of(JoinPoints.field(point)));

    private final int hash;

    /** Whether a freeze may exchange the value for an equal one. */
    final boolean holdsCollection;

    private final Field field;
    private final boolean watched;

    /** Whether the field is final and not watched. */
    private final boolean constant;

    private InputField(Field field) {
        this.field = Reflection.open(field);
        this.hash = field.getName().hashCode();
        this.watched = CollectionField.isWatchable(field);
        this.holdsCollection =
                Collection.class.isAssignableFrom(field.getType()) || Map.class.isAssignableFrom(field.getType());
        this.constant = Modifier.isFinal(field.getModifiers()) && !watched;
    }

    /** Gives null for a field that is no input. */
    static @Nullable InputField of(Field field) {
        return DECLARED.get(field).orElse(null);
    }

    static void readAt(JoinPoint.StaticPart point, @Nullable Object owner) {
        InputField input = SITES.find(point);
        if (input != null && owner != null && !input.constant) {
            input.read(owner);
        }
    }

    static void beginWriteAt(JoinPoint.StaticPart point, @Nullable Object owner, @Nullable Object value) {
        InputField input = SITES.find(point);
        if (input != null && owner != null) {
            input.beginWrite(owner, value);
        }
    }

    static void endWriteAt(JoinPoint.StaticPart point, Object owner) {
        InputField input = SITES.find(point);
        if (input != null) {
            input.endWrite(owner);
        }
    }

    @Override
    public void read(Object owner) {
        Trail trail = Runs.mayBeUnderWay() ? Runs.trail() : null;
        if (trail != null) {
            read(owner, trail);
        }
    }

    @Override
    public void beginWrite(Object owner, @Nullable Object value) {
        Input input = admit(owner);
        if (input == null) {
            return;
        }
        if (input.seen) {
            // Compare before entering: equals is the user's code, and readers would have to wait for it.
            long stamp = input.stamp();
            Object old = Reflection.read(field, owner);
            if (Comparisons.isSame(old, value)) {
                input.enterToRepeat(stamp, watched && old != value);
                return;
            }
        }
        input.enterToChange();
    }

    @Override
    public void endWrite(Object owner) {
        Input input = entered(owner);
        if (input != null) {
            input.leave(false);
        }
    }

    @Override
    public boolean beginEdit(Object owner, boolean mayBlock) {
        Input input = admit(owner);
        if (input == null) {
            return false;
        }
        input.enterToEdit(mayBlock);
        return input.seen;
    }

    @Override
    public void endEdit(Object owner, boolean changed) {
        Input input = entered(owner);
        if (input != null) {
            input.leaveEdit(changed);
        }
    }

    private void read(Object owner, Trail trail) {
        Input input = find(owner);
        if (input == null) {
            input = new Input(this, hash).addTo(owner, trail);
        }
        if (!input.constructed && Construction.isUnderWay(owner)) {
            trail.readUnfinished(input, owner);
        } else {
            input.constructed = true;
            trail.read(input);
        }
    }

    /**
     * The input that a write must enter, or null during construction. It refuses a write from inside a computed method,
     * except to an object that is still being constructed.
     */
    private @Nullable Input admit(Object owner) {
        Input input = find(owner);
        if (input == null || !input.constructed) {
            if (Construction.isUnderWay(owner)) {
                return null;
            }
            input = input != null ? input : States.add(owner, new Input(this, hash));
            input.constructed = true;
        }
        Node computing = Runs.mayBeUnderWay() ? Runs.computing() : null;
        if (computing != null) {
            throw new ViolationException(
                    Names.of(field) + " is changed while " + computing.method + " is being computed."
                            + " A @Computed method may only read inputs. Make the change before or after the call.");
        }
        return input;
    }

    /**
     * The input that a write must leave: the one that {@link #admit} gave. During construction it gives null, and
     * outdates whoever has read the half-built object.
     */
    private @Nullable Input entered(Object owner) {
        Input input = find(owner);
        if (input == null || input.constructed) {
            return input;
        }
        input.touch();
        return null;
    }

    private @Nullable Input find(Object owner) {
        return (Input) States.find(owner, this, hash);
    }

    private static boolean isInput(Field field) {
        return !Modifier.isStatic(field.getModifiers())
                && ReactiveRules.isReactive(ReflectedType.of(field.getDeclaringClass()))
                && Callbacks.slot(field) == null;
    }
}
