package io.holdfast.freeze.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Why one value cannot be frozen. Its text offers an annotation only where there is a field to put it on, and
 * where it would help.
 *
 * @param problem one sentence, without its full stop
 * @param remedies those that need no annotation on a field; there is at least one
 * @param defensiveHelps whether readers of a {@code @Defensive} field could be given copies of the value
 * @param shallowHelps whether a {@code @Shallow} field would be the way round
 */
record Obstacle(String problem, List<String> remedies, boolean defensiveHelps, boolean shallowHelps) {
    Obstacle(String problem, String... remedies) {
        this(problem, List.of(remedies), false, true);
    }

    Obstacle orDefensive(Class<?> type) {
        return new Obstacle(problem, remedies, Mold.existsFor(type), shallowHelps);
    }

    Obstacle withoutShallow() {
        return new Obstacle(problem, remedies, defensiveHelps, false);
    }

    /** The text for a value that a freeze has met. */
    String at(ObjectPath path) {
        return text(path.hasField(), path.couldBeDefensive());
    }

    /** The text for the declared type of a freezable class's field. */
    String atDeclaration() {
        return text(true, true);
    }

    private String text(boolean hasField, boolean couldBeDefensive) {
        List<String> all = new ArrayList<>(remedies);
        if (defensiveHelps && couldBeDefensive) {
            all.add("mark the field @Defensive to give each reader a copy");
        }
        if (shallowHelps && hasField) {
            all.add("mark the field @Shallow to leave its value alone");
        }
        String last = all.remove(all.size() - 1);
        return problem + ". " + (all.isEmpty() ? last : String.join(", ", all) + ", or " + last);
    }
}
