package io.holdfast.check.internal;

import io.holdfast.change.Deep;
import io.holdfast.change.internal.DeepRules;
import io.holdfast.internal.collection.Views;
import io.holdfast.internal.model.FieldModel;
import java.util.regex.Pattern;

/** Finds the watched collections whose elements are collections or arrays, which are not watched themselves. */
final class NestedCollections {
    private static final Pattern NESTED =
            Pattern.compile("<.*(\\[|Ljava/util/(concurrent/)?\\w*(List|Set|Map|Queue|Deque|Collection)[<;])");

    private NestedCollections() {}

    /** Warns of each such {@code @Deep} field. */
    static void check(BytecodeType type, Warnings warnings) {
        for (FieldModel field : type.fields()) {
            if (field.has(Deep.class) && Views.canServe(field) && areIn(field)) {
                warnings.add(DeepRules.NESTED.at(field));
            }
        }
    }

    static boolean areIn(FieldModel field) {
        return ((BytecodeType) field.owner())
                .file().readWithCode().fields.stream()
                        .anyMatch(node -> node.name.equals(field.name())
                                && node.signature != null
                                && NESTED.matcher(node.signature).find());
    }
}
