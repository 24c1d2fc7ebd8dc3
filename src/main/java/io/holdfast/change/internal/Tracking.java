package io.holdfast.change.internal;

import io.holdfast.ViolationException;
import io.holdfast.change.Change;
import io.holdfast.change.Tracked;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the methods of {@link Tracked} do, to an object and to the children in its deep fields. */
public final class Tracking {
    private Tracking() {}

    public static List<Change> changes(Object root) {
        return Callbacks.around(root, false, () -> {
            List<Change> changes = new ArrayList<>();
            Family family = new Family(root, false);
            for (Member member = family.next(); member != null; member = family.next()) {
                for (ChangeLog.Entry entry : visit(family, member, true)) {
                    changes.add(new Change(
                            member.propertyOf(entry.field),
                            Readings.shown(entry.original),
                            Readings.shown(entry.latest)));
                }
            }
            return Collections.unmodifiableList(changes);
        });
    }

    public static void accept(Object root) {
        try (BulkAssignment bulk = new BulkAssignment()) {
            Family family = new Family(root, false);
            for (Member member = family.next(); member != null; member = family.next()) {
                bulk.hold(member.object);
                family.addChildren(member);
            }
            List<Object> changed = family.members().stream()
                    .map(member -> member.object)
                    .filter(object -> !ChangeLog.isEmpty(object))
                    .toList();
            Batches.changeState(changed, () -> changed.forEach(ChangeLog::clear));
        }
    }

    /** The children that count are those that the fields hold once they are restored. */
    public static void reject(Object root) {
        try (BulkAssignment bulk = new BulkAssignment()) {
            Family family = new Family(root, false);
            for (Member member = family.next(); member != null; member = family.next()) {
                Object target = member.object;
                bulk.hold(target);
                List<ChangeLog.Entry> entries = ChangeLog.entries(target);
                for (ChangeLog.Entry entry : entries) {
                    planRestoring(target, entry, bulk);
                }
                for (DeepField field : DeepField.of(target.getClass())) {
                    ChangeLog.Entry entry = entryOf(field, entries);
                    family.addChildren(member, field, entry != null ? entry.original : field.held(target));
                }
            }
            bulk.run();
        }
    }

    public static void apply(Object source, Object target) {
        requireFields(source.getClass(), target);
        Family family = new Family(source, false);
        List<Runnable> plan = new ArrayList<>();
        try (BulkAssignment bulk = new BulkAssignment()) {
            Counterparts counterparts = new Counterparts(target, bulk);
            // All is read before the first lock is kept, so that two transfers in opposite directions cannot deadlock.
            for (Member member = family.next(); member != null; member = family.next()) {
                Member changed = member;
                for (ChangeLog.Entry entry : visit(family, member, false)) {
                    plan.add(() -> planRepeating(changed, entry, counterparts.of(changed), bulk));
                }
            }
            bulk.hold(target);
            plan.forEach(Runnable::run);
            bulk.run();
        }
    }

    static void requireFields(Class<?> source, Object target) {
        for (FieldModel field : ChangeRules.watchedFields(ReflectedType.of(source))) {
            if (!ReflectedType.reflect(field.owner()).isInstance(target)) {
                throw ChangeRules.OTHER_CLASS.misuse(field, Names.of(target.getClass()), field.owner());
            }
        }
    }

    /** Gives a member's changes, and adds its children. Those of a changed field are left out unless all are wanted. */
    private static List<ChangeLog.Entry> visit(Family family, Member member, boolean allChildren) {
        return Callbacks.around(member.object, false, () -> {
            List<ChangeLog.Entry> changes = ChangeLog.changes(member.object);
            for (DeepField field : DeepField.of(member.object.getClass())) {
                if (allChildren || entryOf(field, changes) == null) {
                    family.addChildren(member, field, field.held(member.object));
                }
            }
            return changes;
        });
    }

    private static ChangeLog.@Nullable Entry entryOf(DeepField field, List<ChangeLog.Entry> entries) {
        return entries.stream()
                .filter(entry -> entry.field.field.equals(field.field))
                .findFirst()
                .orElse(null);
    }

    private static void planRestoring(Object target, ChangeLog.Entry entry, BulkAssignment bulk) {
        WatchedField field = entry.field;
        boolean listed = entry.isChange();
        if (listed && entry.original == Readings.FAILED) {
            throw new ViolationException(field.property + " could not be read before it was changed, so"
                    + " rejectChanges has no value to restore. Call acceptChanges after repairing a field.");
        }
        if (!listed && field.isExternal()) {
            return;
        }
        Object present = field.read(target);
        if (!Readings.differ(present, entry.original)) {
            if (listed) {
                // It was set back unseen, by reflection or in a store.
                ChangeLog.record(target, field, entry.latest, present);
            }
            bulk.add(Assignment.ofEqual(target, field, entry.original));
        } else if (listed) {
            bulk.add(Assignment.restoring(target, field, entry.original));
        }
    }

    private static void planRepeating(Member member, ChangeLog.Entry entry, Object target, BulkAssignment bulk) {
        if (member.step != null && target == member.object) {
            return;
        }
        WatchedField field = entry.field.unpinned();
        Object value = entry.latest;
        if (value instanceof CollectionState state && field.collection != null) {
            Object held = field.held(target);
            boolean editedInPlace = entry.original instanceof CollectionState old && old.container == state.container;
            value = editedInPlace && held != null && field.refills(target, state.movedTo(held))
                    ? state.movedTo(held)
                    : state.movedTo(field.collection.copyOf(state.container));
        }
        bulk.add(Assignment.repeating(target, field, value));
    }
}
