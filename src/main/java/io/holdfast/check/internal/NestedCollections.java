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

    private static final Pattern CHANGEABLE =
            Pattern.compile("<.*Ljava/(util/(Date;|Calendar;|BitSet;|concurrent/atomic/)|lang/StringBu)");

    private NestedCollections() {}

    /** Warns of each such {@code @Deep} field. */
    static void check(BytecodeType type, Warnings warnings) {
        for (FieldModel field : type.fields()) {
            if (field.has(Deep.class) && Views.canServe(field) && areIn(field)) {
                warnings.add(DeepRules.NESTED.at(field));
            }
        }
    }

    /** Tells whether a type argument of the field is a collection, an array or another changeable type of the JDK. */
    static boolean holdsChangeables(FieldModel field) {
        return areIn(field) || CHANGEABLE.matcher(signatureOf(field)).find();
    }

    static boolean isOfTypeVariable(FieldModel field) {
        return signatureOf(field).startsWith("T");
    }

    private static boolean areIn(FieldModel field) {
        return NESTED.matcher(signatureOf(field)).find();
    }

    /** It is empty for a field that is not generic. */
    private static String signatureOf(FieldModel field) {
        return ((BytecodeType) field.owner())
                .file().readWithCode().fields.stream()
                        .filter(node -> node.name.equals(field.name()) && node.signature != null)
                        .map(node -> node.signature)
                        .findFirst()
                        .orElse("");
    }
}
