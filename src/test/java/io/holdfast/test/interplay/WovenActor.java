package io.holdfast.test.interplay;

import io.holdfast.ViolationException;
import io.holdfast.cache.Caches;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;
import io.holdfast.lock.Locks;
import java.util.function.Supplier;

/** Takes each step on a woven object, always through the first reference. */
final class WovenActor implements Actor {
    private final Supplier<Stage.Subject> factory;
    private final Stage.Subject subject;

    WovenActor(Supplier<Stage.Subject> factory) {
        this.factory = factory;
        this.subject = factory.get();
        listen();
    }

    @Override
    public int get(String property) {
        return property.equals("x") ? subject.getX() : subject.getY();
    }

    @Override
    public void set(String property, int value) {
        if (property.equals("x")) {
            subject.setX(value);
        } else {
            subject.setY(value);
        }
    }

    @Override
    public void open() {
        subject.open();
    }

    @Override
    public void freeze() {
        ((Freezable) subject).freeze();
    }

    @Override
    public void invalidateCaches() {
        Caches.invalidate(subject);
    }

    @Override
    public void writeWhileReading() {
        Locks.read(subject, () -> {
            subject.setX(1);
            return null;
        });
    }

    @Override
    public void forward() {
        ((Forwardable) subject).forwardTo(factory.get());
        listen();
    }

    @Override
    public String changes() {
        return ((Tracked) subject)
                .changes().stream()
                        .map(change -> change.property().name() + "=" + change.oldValue())
                        .toList()
                        .toString();
    }

    @Override
    public void reject() {
        try {
            ((Tracked) subject).rejectChanges();
        } catch (ViolationException byAnyRule) {
            throw new ViolationException(byAnyRule.getMessage());
        }
    }

    @Override
    public void accept() {
        ((Tracked) subject).acceptChanges();
    }

    private void listen() {
        if (subject instanceof ObservableBean bean) {
            bean.addPropertyChangeListener(
                    event -> Stage.log("event " + event.getPropertyName() + "=" + event.getNewValue()));
        }
    }
}
