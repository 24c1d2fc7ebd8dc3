package io.holdfast.cache.internal;

import io.holdfast.cache.Cached;
import io.holdfast.cache.Lazy;
import io.holdfast.cache.Once;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.Facts;
import io.holdfast.internal.rule.KotlinRules;
import io.holdfast.internal.rule.ResultRules;
import io.holdfast.internal.rule.Rules;
import io.holdfast.internal.rule.SingleUseResults;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public final class CacheRules implements Rules, ResultRules {
    static final Rule VOID = new Rule(
            "cache-void", "%s is void, so @Lazy and @Cached have no result to keep. Use @Once to run it one time.");

    static final Rule PARAMETERS = new Rule(
            "cache-parameters",
            "%s has parameters, but @Lazy and @Cached keep one result whatever the arguments. Remove the parameters, or"
                    + " use @Once if the first call's arguments are meant to win.");

    static final Rule CONFLICT = new Rule(
            "cache-conflict",
            "%s has more than one of @Lazy, @Once and @Cached, which keep a result for different times. Choose one.");

    static final Rule NO_BODY = new Rule(
            "cache-no-body",
            "%s is abstract or native, so it has no body whose result could be kept, and overrides do not inherit"
                    + " @Lazy, @Once or @Cached. Annotate a method that has a body.");

    static final Rule TTL =
            new Rule("cache-ttl", "%s has a ttl below 1, so @Cached would keep nothing. Give it a ttl of 1 or more.");

    static final Rule UNKNOWN = new Rule(
            "cache-unknown",
            "%s is not a @Lazy or @Cached method, so it has no value to drop. Annotate it, or name one that is (here:"
                    + " %s).");

    static final Rule WRONG_OWNER =
            new Rule("cache-wrong-owner", "%s keeps its value in %s. Pass that to Caches.invalidate.");

    /** The methods, declared or inherited, whose values can be invalidated. Nearer ones come first. */
    static List<MethodModel> droppable(TypeModel type) {
        return type.hierarchy().stream()
                .filter(ancestor -> !ancestor.isPlatform() && !ancestor.isGenerated())
                .flatMap(ancestor -> ancestor.methods().stream())
                .filter(CacheRules::isGetter)
                .filter(method -> !(method.isStatic() && method.owner().isInterface() && method.owner() != type))
                .toList();
    }

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        for (MethodModel method : type.methods()) {
            if (annotationCount(method) > 1) {
                report.accept(CONFLICT.at(method));
            }
            if (annotationCount(method) > 0 && !method.hasBody()) {
                report.accept(NO_BODY.at(method));
            }
            if (isGetter(method) && method.isVoid()) {
                report.accept(VOID.at(method));
            } else if (isGetter(method) && !method.parameterTypes().isEmpty()) {
                report.accept(PARAMETERS.at(method));
            }
            AnnotationModel cached = method.annotation(Cached.class);
            if (cached != null && cached.value("ttl", Long.class, 0L) < 1) {
                report.accept(TTL.at(method));
            }
        }
    }

    @Override
    public void foresee(TypeModel type, Consumer<Finding> report) {
        KotlinRules.checkSuspend(
                type,
                CacheRules::keepsResult,
                "the suspension itself is kept as the result, and the call never completes",
                report);
        SingleUseResults.check(type, this::keeperOfResult, report);
    }

    @Override
    public @Nullable String ruleOnCall(MethodModel method) {
        return keeperOfResult(method);
    }

    @Override
    public @Nullable String keeperOfResult(MethodModel method) {
        if (!keepsResult(method)) {
            return null;
        }
        return method.has(Once.class) ? "@Once" : method.has(Lazy.class) ? "@Lazy" : "@Cached";
    }

    @Override
    public long facts(TypeModel type) {
        return Facts.KEEPS_RESULTS;
    }

    @Override
    public long facts(MethodModel method) {
        return Facts.of(
                CacheFacts.LASTING,
                keepsResult(method)
                        && !method.has(Cached.class)
                        && method.parameterTypes().isEmpty());
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        // An interface has no room for the results of its default methods, so the first class below it holds them.
        TypeModel superclass = type.superclass();
        return type.methods().stream().anyMatch(CacheRules::keepsResult)
                || (superclass != null && needsState(type) && !needsState(superclass));
    }

    private static boolean needsState(TypeModel type) {
        return type.hierarchy().stream()
                .flatMap(ancestor -> ancestor.methods().stream())
                .anyMatch(
                        method -> keepsResult(method) && !method.isStatic() && type.implementationOf(method) == method);
    }

    private static boolean keepsResult(MethodModel method) {
        return method.hasBody() && annotationCount(method) > 0;
    }

    private static boolean isGetter(MethodModel method) {
        return method.has(Lazy.class) || method.has(Cached.class);
    }

    private static long annotationCount(MethodModel method) {
        return Stream.of(Lazy.class, Once.class, Cached.class)
                .filter(method::has)
                .count();
    }
}
