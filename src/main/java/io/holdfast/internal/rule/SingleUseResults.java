package io.holdfast.internal.rule;

import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The warning of every feature that keeps a method's result, for a result that its first user uses up. */
public final class SingleUseResults {
    static final Rule SINGLE_USE = Rule.warning(
            "single-use-result",
            "%s is %s, but returns %s, which can be used only once, so later callers get it used up. Keep its contents"
                    + " instead, such as a list or a string, and make a new %3$s from them in another method.");

    private static final List<String> TYPES = List.of(
            "java.util.stream.BaseStream",
            "java.util.Iterator",
            "java.util.Enumeration",
            "java.util.Spliterator",
            "java.io.InputStream",
            "java.io.Reader",
            "java.nio.file.DirectoryStream",
            "java.sql.ResultSet");

    private SingleUseResults() {}

    /**
     * Warns of each such method of the type.
     *
     * @param keeper names the annotation that keeps a method's result, or gives null
     */
    public static void check(TypeModel type, Function<MethodModel, @Nullable String> keeper, Consumer<Finding> report) {
        for (MethodModel method : type.methods()) {
            String annotation = keeper.apply(method);
            TypeModel result = annotation == null ? null : type.resolve(method.returnType());
            if (annotation != null && result != null && TYPES.stream().anyMatch(result::isA)) {
                report.accept(SINGLE_USE.at(method, annotation, result));
            }
        }
    }
}
