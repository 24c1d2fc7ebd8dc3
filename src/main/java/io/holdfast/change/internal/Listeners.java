package io.holdfast.change.internal;

import io.holdfast.change.ObservableBean;
import io.holdfast.internal.callback.StateChanges;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
import io.holdfast.internal.state.Subjects;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.beans.PropertyChangeListenerProxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The listeners of one bean.
 *
 * <p>Every watched write calls {@link #activeOn}, so this class must link without {@code java.desktop}: it may not
 * convert one {@code java.beans} type to another except by a cast.
 */
public final class Listeners extends Cell {
    private static final Object KEY = new Object();
    private static final int HASH = 0;

    static {
        StateChanges.install(new StateChanges.Observer() {
            @Override
            public boolean hears(Object object) {
                return Parents.isHeard(object);
            }

            @Override
            public void report(List<Object> objects, Runnable change) {
                Batches.changeState(objects.stream().filter(Parents::isHeard).toList(), change);
            }
        });
    }

    final Object bean;

    /** Replaced, never changed, so that firing takes no lock. */
    private volatile Registration[] registrations = {};

    private volatile List<DerivedGetter> wantedGetters = List.of();
    private volatile List<FollowedGetter> followedGetters = List.of();

    private Listeners(Object bean) {
        super(KEY, HASH);
        this.bean = bean;
    }

    /** For an API call. */
    public static Listeners of(ObservableBean observable) {
        Object bean = Subjects.of(observable);
        return States.find(bean, KEY, HASH) instanceof Listeners known ? known : States.add(bean, new Listeners(bean));
    }

    /** Null if nobody listens. */
    static @Nullable Listeners activeOn(Object bean) {
        return States.find(bean, KEY, HASH) instanceof Listeners listeners && listeners.registrations.length > 0
                ? listeners
                : null;
    }

    /** A null property stands for all. */
    public void add(@Nullable String property, @Nullable PropertyChangeListener listener) {
        Registration added = Registration.of(property, listener);
        if (added == null) {
            return;
        }
        requireKnown(added.property);
        // Before the listener counts, since loading may throw.
        List<Member> family = Holding.load(bean);
        synchronized (this) {
            List<Registration> all = new ArrayList<>(Arrays.asList(registrations));
            all.add(added);
            publish(all);
        }
        Holding.linkAll(family);
        // Outside the monitor, because it runs the user's getters.
        followedGetters.forEach(FollowedGetter::start);
    }

    public synchronized void remove(@Nullable String property, @Nullable PropertyChangeListener listener) {
        Registration removed = Registration.of(property, listener);
        if (removed != null) {
            List<Registration> all = new ArrayList<>(Arrays.asList(registrations));
            all.stream().filter(removed::repeats).findFirst().ifPresent(all::remove);
            publish(all);
        }
    }

    /** The derived properties that someone listens to, and that have to be read before each write. */
    List<DerivedGetter> wantedGetters() {
        return wantedGetters;
    }

    /** The other derived properties that someone listens to. */
    List<FollowedGetter> followedGetters() {
        return followedGetters;
    }

    /** The two values are readings. */
    void fire(String property, @Nullable Object before, @Nullable Object after, Consumer<Throwable> failures) {
        PropertyChangeEvent event = after instanceof CollectionState state && state.isDeferred()
                ? DeferredEvent.of(bean, property, before, after)
                : new PropertyChangeEvent(bean, property, Readings.shown(before), Readings.shown(after));
        for (Registration registration : registrations) {
            if (registration.covers(property)) {
                try {
                    registration.listener.propertyChange(event);
                } catch (Throwable failure) {
                    failures.accept(failure);
                }
            }
        }
    }

    private void publish(List<Registration> all) {
        List<DerivedGetter> wanted = new ArrayList<>();
        List<FollowedGetter> followed = new ArrayList<>();
        for (DerivedGetter getter : DerivedGetter.of(bean.getClass())) {
            if (all.stream().anyMatch(registration -> registration.covers(getter.property))) {
                FollowedGetter follower = followedGetters.stream()
                        .filter(known -> known.getter == getter)
                        .findFirst()
                        .orElseGet(() -> FollowedGetter.of(this, getter));
                if (follower == null) {
                    wanted.add(getter);
                } else {
                    followed.add(follower);
                }
            }
        }
        followedGetters.stream().filter(known -> !followed.contains(known)).forEach(FollowedGetter::stop);
        wantedGetters = List.copyOf(wanted);
        followedGetters = List.copyOf(followed);
        registrations = all.toArray(Registration[]::new);
    }

    private void requireKnown(@Nullable String property) {
        if (property == null) {
            return;
        }
        ReflectedType type = ReflectedType.of(bean.getClass());
        List<String> known = Stream.concat(
                        ChangeRules.watchedFields(type).stream().map(FieldModel::name),
                        DerivedGetter.of(bean.getClass()).stream().map(getter -> getter.property))
                .toList();
        if (!known.contains(property)
                && DeepField.of(bean.getClass()).stream().noneMatch(deep -> deep.leadsTo(property))) {
            throw ChangeRules.UNKNOWN_PROPERTY.misuse(
                    type + "." + property, known.isEmpty() ? "none" : String.join(", ", known));
        }
    }

    /** The event of an addition to a collection. It makes its snapshots only if a listener asks for them. */
    private static final class DeferredEvent extends PropertyChangeEvent {
        private static final long serialVersionUID = 1;

        private final transient @Nullable Object before;
        private final transient @Nullable Object after;

        private DeferredEvent(Object bean, String property, @Nullable Object before, @Nullable Object after) {
            super(bean, property, null, null);
            this.before = before;
            this.after = after;
        }

        static PropertyChangeEvent of(Object bean, String property, @Nullable Object before, @Nullable Object after) {
            return new DeferredEvent(bean, property, before, after);
        }

        @Override
        public @Nullable Object getOldValue() {
            return Readings.shown(before);
        }

        @Override
        public @Nullable Object getNewValue() {
            return Readings.shown(after);
        }

        @Override
        public String toString() {
            return plain().toString();
        }

        private Object writeReplace() {
            return plain();
        }

        private PropertyChangeEvent plain() {
            PropertyChangeEvent plain =
                    new PropertyChangeEvent(getSource(), getPropertyName(), getOldValue(), getNewValue());
            plain.setPropagationId(getPropagationId());
            return plain;
        }
    }

    /** Not a record, whose equals would call the listener's. */
    private static final class Registration {
        final @Nullable String property;
        final PropertyChangeListener listener;

        private Registration(@Nullable String property, PropertyChangeListener listener) {
            this.property = property;
            this.listener = listener;
        }

        /** Gives null for no listener, also inside a proxy. */
        static @Nullable Registration of(@Nullable String property, @Nullable PropertyChangeListener listener) {
            if (listener == null) {
                return null;
            }
            return listener instanceof PropertyChangeListenerProxy proxy
                    ? of(property != null ? property : proxy.getPropertyName(), proxy.getListener())
                    : new Registration(property, listener);
        }

        boolean covers(String name) {
            return property == null || property.equals(name);
        }

        boolean repeats(Registration other) {
            return listener == other.listener && Objects.equals(property, other.property);
        }
    }
}
