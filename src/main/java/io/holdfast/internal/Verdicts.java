package io.holdfast.internal;

import io.holdfast.MisuseException;
import io.holdfast.NotWovenException;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.rule.CoreRules;
import io.holdfast.internal.rule.Features;
import io.holdfast.internal.rule.Finding;
import io.holdfast.internal.rule.OutdatedWeaving;
import io.holdfast.internal.state.Interception;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Applies the misuse rules to a class and its supertypes, once. */
public final class Verdicts implements Function<Class<?>, String> {
    /** Empty for a sound class. */
    private static final ClassCache<String> CACHE = new ClassCache<>(new Verdicts());

    private Verdicts() {}

    /** Throws the verdict on a class that is not sound. */
    static void enforce(Class<?> type) {
        String verdict = on(type);
        if (!verdict.isEmpty()) {
            throw verdict.endsWith(CoreRules.NOT_WOVEN.tag())
                    ? new NotWovenException(verdict)
                    : new MisuseException(verdict);
        }
    }

    static boolean lacksWeaving(Class<?> type) {
        TypeModel model = ReflectedType.of(type);
        return !model.isGenerated() && !model.has(Woven.class) && Features.needsWeaving(model);
    }

    @Override
    public String apply(Class<?> type) {
        KnownClass known = KnownClass.of(type);
        if (known != null && known.isChecked()) {
            return "";
        }
        Interception.meet(type);
        return judge(ReflectedType.of(type));
    }

    private static String on(Class<?> type) {
        try {
            return CACHE.get(type);
        } catch (NoClassDefFoundError missing) {
            // The members that another Holdfast has added can name types that are gone.
            return Formats.firstStaleAbove(type).orElseThrow(() -> missing);
        }
    }

    /** The misuses of a class and its supertypes, a line each. The weaver asks too, with the model of a class file. */
    public static String judge(TypeModel start) {
        List<TypeModel> types =
                start.hierarchy().stream().filter(type -> !type.isGenerated()).toList();
        for (TypeModel type : types) {
            if (Formats.isStale(type)) {
                return CoreRules.staleWeaving(type.name(), Formats.of(type));
            }
        }
        for (TypeModel type : types) {
            if (!type.has(Woven.class) && Features.needsWeaving(type)) {
                return CoreRules.NOT_WOVEN.message(type.name());
            }
        }
        String misuses = types.stream()
                .flatMap(type -> Features.misusesAtFirstUse(type).stream())
                .map(Finding::message)
                .collect(Collectors.joining("\n"));
        // A misuse may have kept the class from getting a receipt, and weaving it again would not help then.
        return !misuses.isEmpty()
                ? misuses
                : types.stream()
                        .map(OutdatedWeaving::atFirstUse)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("");
    }
}
