package io.holdfast.cache;

import io.holdfast.cache.internal.CacheRules;
import io.holdfast.cache.internal.Memos;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.state.States;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Drops the values of {@link Lazy} and {@link Cached} methods, so that the next call computes again.
 *
 * <p>A computation that is under way goes on and answers its own caller, but its result is not kept. Invalidating does
 * not wait for it. {@link Once} methods are never affected.
 */
public final class Caches {
    private static final ClassCache<List<MethodModel>> DROPPABLE =
            new ClassCache<>(type -> CacheRules.droppable(ReflectedType.of(type)));

    private Caches() {}

    /**
     * Drops the values of an object's instance methods, or of the static methods that a class declares or inherits. They
     * go as one: no value computed from a dropped one is left behind among them.
     *
     * @throws io.holdfast.MisuseException if given a class whose cached methods all belong to objects, or the reverse
     * @throws io.holdfast.NotWovenException if the class was not woven
     */
    public static void invalidate(Object objectOrClass) {
        Object subject = States.subject(objectOrClass);
        List<MethodModel> all = DROPPABLE.get(States.classOf(subject));
        List<MethodModel> meant = all.stream()
                .filter(method -> method.isStatic() == (subject instanceof Class))
                .toList();
        if (meant.isEmpty() && !all.isEmpty()) {
            throw wrongOwner(all.get(0));
        }
        Memos.drop(subject, meant);
    }

    /**
     * Drops the value of one method, and those of the methods that it overrides.
     *
     * @param objectOrClass the object, or the class for a static method
     * @param method the name, without parentheses
     * @throws io.holdfast.MisuseException if there is no such lazy or cached method
     * @throws io.holdfast.NotWovenException if the class was not woven
     */
    public static void invalidate(Object objectOrClass, String method) {
        Object subject = States.subject(objectOrClass);
        List<MethodModel> all = DROPPABLE.get(States.classOf(subject));
        List<MethodModel> named =
                all.stream().filter(other -> other.name().equals(method)).toList();
        if (named.isEmpty()) {
            String names = all.stream().map(MethodModel::name).distinct().collect(Collectors.joining(", "));
            throw CacheRules.UNKNOWN.misuse(
                    Names.of(States.classOf(subject)) + "." + method, names.isEmpty() ? "none" : names);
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
