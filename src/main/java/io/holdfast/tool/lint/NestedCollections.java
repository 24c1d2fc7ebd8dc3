package io.holdfast.tool.lint;

import io.holdfast.change.Deep;
import io.holdfast.change.internal.DeepRules;
import io.holdfast.internal.collection.Views;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.tool.code.BytecodeType;
import java.util.regex.Pattern;

/** Finds the watched collections whose elements are collections or arrays, which are not watched themselves. */
final class NestedCollections implements FeatureLint {
    private static final Pattern NESTED =
            Pattern.compile("<.*(\\[|Ljava/util/(concurrent/)?\\w*(List|Set|Map|Queue|Deque|Collection)[<;])");

    private static final Pattern CHANGEABLE =
            Pattern.compile("<.*Ljava/(util/(Date;|Calendar;|BitSet;|concurrent/atomic/)|lang/StringBu)");

    /** Warns of each such {@code @Deep} field. */
    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        for (FieldModel field : checked.type().fields()) {
            if (field.has(Deep.class) && Views.canServe(field) && areIn(signatureOf(field))) {
                warnings.add(DeepRules.NESTED.at(field));
            }
        }
    }

    /** Tells whether a type argument in a signature is a collection, an array or another changeable type of the JDK. */
    static boolean holdsChangeables(String signature) {
        return areIn(signature) || CHANGEABLE.matcher(signature).find();
    }

    static boolean isTypeVariable(String signature) {
        return signature.startsWith("T");
    }

    static boolean areIn(String signature) {
        return NESTED.matcher(signature).find();
    }

    /** It is empty for a field that is not generic. Finding it parses the class file. */
    static String signatureOf(FieldModel field) {
        return ((BytecodeType) field.owner())
                .file().readWithCode().fields.stream()
                        .filter(node -> node.name.equals(field.name()) && node.signature != null)
                        .map(node -> node.signature)
                        .findFirst()
                        .orElse("");
    }
}
