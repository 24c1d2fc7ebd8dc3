package io.holdfast.internal.rule;

import io.holdfast.Holdfast;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MetaAnnotations;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.Reflection;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.ToLongFunction;

/** Finds the {@link Rules} that concern a type, by following {@link Feature} from what its hierarchy mentions. */
public final class Features {
    private static final ConcurrentMap<String, Optional<Rules>> BY_API_TYPE = new ConcurrentHashMap<>();
    private static final ConcurrentMap<Class<? extends Rules>, Rules> INSTANCES = new ConcurrentHashMap<>();

    private Features() {}

    /** The rules of every feature that the type or a supertype mentions. */
    public static Set<Rules> of(TypeModel type) {
        Set<Rules> found = new LinkedHashSet<>();
        for (TypeModel ancestor : type.hierarchy()) {
            if (!ancestor.isPlatform()) {
                collect(ancestor.name(), found);
                collect(List.of(ancestor), found);
                collect(ancestor.fields(), found);
                collect(ancestor.methods(), found);
                collect(ancestor.constructors(), found);
            }
        }
        return found;
    }

    /** The rules of the method's type and of its own annotations. They differ if the type does not list the method. */
    public static Set<Rules> of(MethodModel method) {
        Set<Rules> found = of(method.owner());
        collect(List.of(method), found);
        return found;
    }

    /** The rules that an aspect enforces, by its name after {@code io.holdfast.}. A shared aspect has none. */
    public static Optional<Rules> ofAspect(String name) {
        return BY_API_TYPE.computeIfAbsent(Holdfast.class.getPackageName() + "." + name, Features::load);
    }

    /** The type's own warnings and misuses, with those that only a particular call runs into. */
    public static List<Finding> findings(TypeModel type) {
        List<Finding> findings = checked(type);
        if (!isApi(type)) {
            of(type).forEach(rules -> rules.foresee(type, findings::add));
        }
        return findings;
    }

    /** The type's own misuses that forbid any use of it. */
    public static List<Finding> misusesAtFirstUse(TypeModel type) {
        List<Finding> findings = checked(type);
        findings.removeIf(finding -> finding.rule().isWarning());
        return findings;
    }

    /** Tells whether any guarantee depends on weaving this type. */
    public static boolean needsWeaving(TypeModel type) {
        return !isApi(type) && of(type).stream().anyMatch(rules -> rules.needsWeaving(type));
    }

    /** The {@link Facts} of a class. */
    public static long facts(TypeModel type) {
        Set<Rules> features = of(type);
        int endStates =
                features.stream().mapToInt(rules -> rules.endStates(type)).sum();
        return facts(features, rules -> rules.facts(type))
                | Facts.of(Facts.SINGLE_END_STATE, endStates == 1)
                | Facts.of(Facts.MARKED, type.isWoven());
    }

    /** The {@link Facts} of a class, by reflection. */
    public static long factsOfLoaded(Class<?> type) {
        return facts(ReflectedType.of(type));
    }

    /** The {@link Facts} of a field, by reflection. One that a compiler made has none. */
    public static long factsOfLoaded(Field field) {
        FieldModel model = ReflectedType.model(field);
        return model == null || model.annotations().isEmpty()
                ? 0
                : facts(of(model.owner()), rules -> rules.facts(model));
    }

    /** Joins the facts that each of these features states. */
    public static long facts(Set<Rules> features, ToLongFunction<Rules> question) {
        return features.stream().mapToLong(question).reduce(0, (some, more) -> some | more);
    }

    /** Tells whether this is one of Holdfast's own annotations or interfaces. */
    public static boolean isApi(TypeModel type) {
        return type.has(Feature.class);
    }

    private static List<Finding> checked(TypeModel type) {
        List<Finding> findings = new ArrayList<>();
        if (!isApi(type)) {
            CoreRules.check(type, findings::add);
            of(type).forEach(rules -> rules.check(type, findings::add));
        }
        return findings;
    }

    private static void collect(List<? extends Element> elements, Set<Rules> found) {
        for (Element element : elements) {
            for (AnnotationModel annotation : element.annotations()) {
                collect(annotation.type(), found);
                TypeModel own = MetaAnnotations.typeOf(annotation, element);
                if (own != null) {
                    own.annotations().forEach(carried -> collect(carried.type(), found));
                }
            }
        }
    }

    private static void collect(String typeName, Set<Rules> found) {
        if (Names.isHoldfast(typeName)) {
            BY_API_TYPE.computeIfAbsent(typeName, Features::load).ifPresent(found::add);
        }
    }

    private static Optional<Rules> load(String typeName) {
        try {
            Class<?> api = Class.forName(typeName, false, Features.class.getClassLoader());
            return Optional.ofNullable(api.getAnnotation(Feature.class))
                    .map(feature -> INSTANCES.computeIfAbsent(
                            feature.value(), type -> Reflection.construct(Reflection.constructor(type))));
        } catch (ClassNotFoundException | NoClassDefFoundError notAnApiType) {
            // The latter is for a class that extends an absent library's, met in a jar that has Holdfast inside.
            return Optional.empty();
        }
    }
}
