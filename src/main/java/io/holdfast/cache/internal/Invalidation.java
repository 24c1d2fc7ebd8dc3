package io.holdfast.cache.internal;

import io.holdfast.cache.Caches;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.state.Subjects;
import java.util.List;
import java.util.stream.Collectors;

/** Finds the methods that a call of {@link Caches} means, and drops their results. */
public final class Invalidation {
    private static final ClassCache<List<MethodModel>> DROPPABLE =
            new ClassCache<>(type -> CacheRules.droppable(ReflectedType.of(type)));

    private Invalidation() {}

    public static void all(Object objectOrClass) {
        Object subject = Subjects.of(objectOrClass);
        List<MethodModel> all = DROPPABLE.get(Subjects.classOf(subject));
        List<MethodModel> meant = all.stream()
                .filter(method -> method.isStatic() == (subject instanceof Class))
                .toList();
        if (meant.isEmpty() && !all.isEmpty()) {
            throw wrongOwner(all.get(0));
        }
        Memos.drop(subject, meant);
    }

    public static void named(Object objectOrClass, String method) {
        Object subject = Subjects.of(objectOrClass);
        List<MethodModel> all = DROPPABLE.get(Subjects.classOf(subject));
        List<MethodModel> named =
                all.stream().filter(other -> other.name().equals(method)).toList();
        if (named.isEmpty()) {
            String names = all.stream().map(MethodModel::name).distinct().collect(Collectors.joining(", "));
            throw CacheRules.UNKNOWN.misuse(
                    Names.of(Subjects.classOf(subject)) + "." + method, names.isEmpty() ? "none" : names);
        }
        if (subject instanceof Class && !named.get(0).isStatic()) {
            throw wrongOwner(named.get(0));
        }
        Memos.drop(subject, named);
    }

    private static RuntimeException wrongOwner(MethodModel method) {
        return CacheRules.WRONG_OWNER.misuse(method, method.isStatic() ? "the class" : "an object");
    }
}
