package io.holdfast.internal.verify;

import io.holdfast.internal.enhancer.EnhancerRules;
import io.holdfast.internal.known.Interception;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.rule.CoreRules;
import io.holdfast.internal.rule.Features;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Applies the misuse rules to a class and its supertypes, once. */
public final class Verdicts implements Function<Class<?>, Verdict> {
    private static final ClassCache<Verdict> CACHE = new ClassCache<>(new Verdicts());

    private Verdicts() {}

    /** Throws the verdict on a class that is not sound. */
    static void enforce(Class<?> type) {
        on(type).enforce();
    }

    static boolean lacksWeaving(Class<?> type) {
        TypeModel model = ReflectedType.of(type);
        return !model.isGenerated() && !model.isWoven() && Features.needsWeaving(model);
    }

    @Override
    public Verdict apply(Class<?> type) {
        KnownClass known = KnownClass.of(type);
        if (known != null && known.isChecked()) {
            return Verdict.SOUND;
        }
        Interception.meet(type);
        Verdict verdict = judge(ReflectedType.of(type));
        String missedWrite = verdict.isSound() ? EnhancerRules.missedWriteIn(type) : null;
        return missedWrite == null ? verdict : Verdict.misused(missedWrite);
    }

    private static Verdict on(Class<?> type) {
        try {
            return CACHE.get(type);
        } catch (NoClassDefFoundError missing) {
            // The members that another Holdfast has added can name types that are gone.
            return Formats.firstStaleAbove(type).map(Verdict::misused).orElseThrow(() -> missing);
        }
    }

    /** Judges a class and its supertypes. The weaver asks too, with the model of a class file. */
    public static Verdict judge(TypeModel start) {
        List<TypeModel> types =
                start.hierarchy().stream().filter(type -> !type.isGenerated()).toList();
        for (TypeModel type : types) {
            if (Formats.isStale(type)) {
                return Verdict.misused(CoreRules.staleWeaving(type.name(), Formats.of(type)));
            }
        }
        for (TypeModel type : types) {
            if (!type.isWoven() && Features.needsWeaving(type)) {
                return Verdict.notWoven(type.name());
            }
        }
        String misuses = types.stream()
                .flatMap(type -> Features.misusesAtFirstUse(type).stream())
                .map(Finding::message)
                .collect(Collectors.joining("\n"));
        // A misuse may have kept the class from getting a mark, and weaving it again would not help then.
        return !misuses.isEmpty()
                ? Verdict.misused(misuses)
                : types.stream()
                        .map(OutdatedWeaving::atFirstUse)
                        .filter(verdict -> !verdict.isSound())
                        .findFirst()
                        .orElse(Verdict.SOUND);
    }
}
