package io.holdfast.forward.internal;

import io.holdfast.ViolationException;
import io.holdfast.forward.Forwardable;
import io.holdfast.internal.callback.Aftermath;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.state.States;
import io.holdfast.internal.state.Subjects;
import java.util.Objects;

/** What {@link Forwardable}'s methods do. Each starts again if another thread changed one of its chains first. */
public final class Merges {
    private Merges() {}

    public static void forward(Object object, Object survivor) {
        Object source = Subjects.unproxied(object);
        Object target = Subjects.unproxied(Objects.requireNonNull(survivor, "survivor"));
        if (source.getClass() != target.getClass()) {
            throw ForwardRules.OTHER_CLASS.misuse(
                    Names.of(source.getClass()),
                    source.getClass().getName(),
                    target.getClass().getName());
        }
        ForwardLink from = ForwardLink.of(source);
        ForwardLink to = ForwardLink.of(target);
        while (true) {
            ForwardLink fromEnd = from.validEnd(null);
            ForwardLink toEnd = to.validEnd(null);
            if (fromEnd == toEnd) {
                if (fromEnd == from || from == to) {
                    throw new ViolationException(Names.of(source.getClass()) + ".forwardTo would make a cycle, because"
                            + " the survivor is this object or is forwarded to it. Compare the results of"
                            + " Forwarding.resolve first.");
                }
                return;
            }
            if (tryRetire(fromEnd, toEnd, "forwardTo")) {
                return;
            }
        }
    }

    public static void invalidate(Object object) {
        ForwardLink link = ForwardLink.of(Subjects.unproxied(object));
        ForwardLink end = link.end();
        while (!end.isInvalid() && !tryRetire(end, end, "invalidate")) {
            end = link.end();
        }
    }

    /** Counts as a write to the retiring object, so it waits for that object's lock if it has one. */
    private static boolean tryRetire(ForwardLink end, ForwardLink successor, String method) {
        boolean retired = Callbacks.around(end.owner, true, () -> {
            if (Callbacks.isFixed(end.owner)) {
                throw new ViolationException(Names.of(end.owner.getClass()) + "." + method + " is called on a frozen"
                        + " object, and what that shows must never change. Call it before the object is frozen, or"
                        + " replace the references to it.");
            }
            if (!end.tryPointAt(successor)) {
                return false;
            }
            States.of(end.owner).retire(successor == end ? null : successor.owner);
            return true;
        });
        Aftermath.run(null);
        return retired;
    }
}
