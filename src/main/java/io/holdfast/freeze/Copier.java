package io.holdfast.freeze;

import io.holdfast.MisuseException;
import io.holdfast.internal.Stateful;
import io.holdfast.internal.States;
import io.holdfast.internal.model.Names;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One deep copy.
 *
 * <p>A walk without recursion finds the {@link Piece}s, children first. Objects and collections exist from then on, as
 * empty shells, so cycles through them can close. All fields are assigned before any set is filled or any record
 * constructed, because those run the user's code, which must not meet a half-copied object.
 */
final class Copier {
    private final IdentityHashMap<Object, Piece> pieces = new IdentityHashMap<>();
    private final List<Piece> childrenFirst = new ArrayList<>();
    private boolean cyclic;

    /** For a frozen copy, collections come out frozen at once and objects are left to {@link Freezer}. */
    Object copy(Object root, boolean frozen) {
        Piece first = pieceFor(root, Declared.ANYTHING, Trail.from(root), frozen, false);
        if (first == null) {
            return root;
        }
        discover(first);
        childrenFirst.forEach(piece -> piece.link(pieces));
        Deque<Piece> ready = new ArrayDeque<>();
        for (Piece piece : childrenFirst) {
            piece.takeTurn(ready);
            for (Piece next = ready.poll(); next != null; next = ready.poll()) {
                next.complete(ready);
            }
        }
        childrenFirst.forEach(piece -> piece.settle(cyclic));
        return first.copy();
    }

    private void discover(Piece root) {
        Deque<Piece> open = new ArrayDeque<>();
        open.push(root);
        root.entered = true;
        while (!open.isEmpty()) {
            Piece piece = open.element();
            if (piece.cursor == piece.items.length) {
                childrenFirst.add(open.pop());
                piece.left = true;
                continue;
            }
            int at = piece.cursor++;
            Object item = piece.items[at];
            if (item == null || KnownTypes.isValue(item) || piece.shares(at)) {
                continue;
            }
            boolean exempt = piece.exempts(at);
            Piece child = pieceFor(item, piece.typeAt(at), piece.trailTo(at), piece.frozen && !exempt, exempt);
            if (child != null) {
                piece.items[at] = child;
                cyclic |= child.entered && !child.left;
                if (!child.entered) {
                    child.entered = true;
                    open.push(child);
                }
            }
        }
    }

    /** Gives null for a value that the copy shares with the original. */
    private @Nullable Piece pieceFor(Object value, Declared declared, Trail trail, boolean frozen, boolean exempt) {
        Layout layout = Layout.of(value.getClass());
        if (frozen && value instanceof Enum && layout.guarded && !Frozen.refusesWrites(value)) {
            throw FreezeRules.CANNOT_COPY.misuse(
                    trail,
                    "it is an enum constant, so freezing the copy would freeze it for the original too. Freeze it first,"
                            + " or mark the field @Shallow");
        }
        if (layout.value || value instanceof Enum) {
            return null;
        }
        boolean opaque = KnownTypes.isJdk(value.getClass()) || (value instanceof Proxy && !(value instanceof Stateful));
        Object source = opaque ? value : States.subject(value);
        if (layout.immutable) {
            Frozen.sealIfDue(source);
            return null;
        }
        Piece piece = pieces.get(source);
        if (piece != null && piece.fits(declared, frozen)) {
            return piece;
        }
        piece = create(source, declared, trail, frozen);
        if (piece != null) {
            piece.frozen = frozen;
            pieces.put(source, piece);
        } else if (!exempt && !isConstant(source)) {
            throw refusal(source, declared, trail);
        }
        return piece;
    }

    /** Gives null for what cannot be copied, and for what need not be. */
    private static @Nullable Piece create(Object source, Declared declared, Trail trail, boolean frozen) {
        Class<?> type = source.getClass();
        Layout layout = Layout.of(type);
        if (type.isArray()) {
            return new Pieces.OfArray(source, trail);
        }
        if (source instanceof Optional || (source instanceof Map.Entry && KnownTypes.isFixed(source))) {
            return new Pieces.OfHolder(source, declared, trail);
        }
        if (KnownTypes.isContainer(source) && !layout.guarded) {
            Piece piece = Pieces.OfContainer.create(source, declared, frozen, trail);
            if (piece != null || KnownTypes.isFixed(source)) {
                return piece;
            }
        }
        if (KnownTypes.isJdk(type)) {
            Object copy = Shells.copyOfJdkValue(source);
            return copy == null ? null : new Pieces.Finished(copy, trail);
        }
        if (type.isHidden() || layout.parts.stream().anyMatch(Part::isHidden) || isConstant(source)) {
            return null;
        }
        return type.isRecord() ? new Pieces.OfRecord(source, trail) : new Pieces.OfObject(source, trail);
    }

    /** Tells whether an object is unchangeable and holds nothing but values, so that a copy would be no different. */
    private static boolean isConstant(Object source) {
        if (KnownTypes.isContainer(source) && KnownTypes.isFixed(source)) {
            return Snapshot.of(source).holdsOnlyValues();
        }
        Layout layout = Layout.of(source.getClass());
        if (layout.guarded || layout.shifting) {
            return false;
        }
        for (Part part : layout.parts) {
            if (!part.isFinal()
                    || !(part.scalar || part.shallow || (!part.isHidden() && KnownTypes.isValue(part.read(source))))) {
                return false;
            }
        }
        return true;
    }

    private static MisuseException refusal(Object source, Declared declared, Trail trail) {
        String type = source.getClass().isHidden() ? "a lambda" : Names.of(source.getClass());
        String obstacle = KnownTypes.isContainer(source)
                ? "no JDK collection can stand in for its class, " + type + ", as a " + Names.of(declared.erasure)
                        + ". Use a JDK collection"
                : "its class, " + type + ", has state that is out of reach. Use another type";
        return FreezeRules.CANNOT_COPY.misuse(trail, obstacle + ", or mark the field @Shallow to share its value");
    }
}
