package io.holdfast.internal;

import io.holdfast.MisuseException;
import io.holdfast.NotWovenException;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.rule.CoreRules;
import io.holdfast.internal.rule.Features;
import io.holdfast.internal.rule.Finding;
import io.holdfast.internal.state.Interception;
import java.util.List;
import java.util.stream.Collectors;

/** Applies the misuse rules to a loaded class and its supertypes, once, and repeats the verdict at every use. */
public final class Verifier {
    /** Empty for a sound class. */
    private static final ClassCache<String> VERDICTS = new ClassCache<>(type -> {
        Interception.meet(type);
        return judge(ReflectedType.of(type));
    });

    private Verifier() {}

    /**
     * Returns normally if the class's rules are in force.
     *
     * @throws MisuseException otherwise
     */
    public static void verify(Class<?> type) {
        String verdict = verdictOn(type);
        if (!verdict.isEmpty()) {
            throw verdict.endsWith(CoreRules.NOT_WOVEN.tag())
                    ? new NotWovenException(verdict)
                    : new MisuseException(verdict);
        }
    }

    public static NotWovenException notWoven(String className) {
        return new NotWovenException(CoreRules.NOT_WOVEN.message(className));
    }

    /** Tells whether a guarantee depends on weaving this very class, and it was not woven. It is not initialized. */
    public static boolean lacksWeaving(Class<?> type) {
        TypeModel model = ReflectedType.of(type);
        return !model.isGenerated() && !model.has(Woven.class) && Features.needsWeaving(model);
    }

    private static String verdictOn(Class<?> type) {
        try {
            return VERDICTS.get(type);
        } catch (NoClassDefFoundError missing) {
            // The members that another Holdfast has added can name types that are gone.
            return Formats.firstStaleAbove(type).orElseThrow(() -> missing);
        }
    }

    private static String judge(TypeModel start) {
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
        return types.stream()
                .flatMap(type -> Features.misusesAtFirstUse(type).stream())
                .map(Finding::message)
                .collect(Collectors.joining("\n"));
    }
}
