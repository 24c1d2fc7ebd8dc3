package io.holdfast.forward;

import io.holdfast.ViolationException;
import io.holdfast.internal.Participants;
import io.holdfast.internal.States;
import io.holdfast.internal.model.Names;
import java.util.Objects;

/** What {@link Forwardable}'s methods do. Each starts again if another thread changed one of its chains first. */
final class Merges {
    private Merges() {}

    static void forward(Object object, Object survivor) {
        Object source = States.unproxied(object);
        Object target = States.unproxied(Objects.requireNonNull(survivor, "survivor"));
        if (source.getClass() != target.getClass()) {
            throw ForwardRules.OTHER_CLASS.misuse(
                    Names.of(source.getClass()),
                    source.getClass().getName(),
                    target.getClass().getName());
        }
        Link from = Link.of(source);
        Link to = Link.of(target);
        while (true) {
            Link fromEnd = from.validEnd(null);
            Link toEnd = to.validEnd(null);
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

    static void invalidate(Object object) {
        Link link = Link.of(States.unproxied(object));
        Link end = link.end();
        while (!end.isInvalid() && !tryRetire(end, end, "invalidate")) {
            end = link.end();
        }
    }

    /** Counts as a write to the retiring object, so it waits for that object's lock if it has one. */
    private static boolean tryRetire(Link end, Link successor, String method) {
        return Participants.around(end.owner, true, () -> {
            if (Participants.isFixed(end.owner)) {
                throw new ViolationException(Names.of(end.owner.getClass()) + "." + method + " is called on a frozen"
                        + " object, and what that shows must never change. Call it before the object is frozen, or"
                        + " replace the references to it.");
            }
            return end.tryPointAt(successor);
        });
    }
}
