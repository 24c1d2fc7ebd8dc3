package io.holdfast.freeze.internal;

import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Immutable;
import io.holdfast.freeze.LazyInit;
import io.holdfast.freeze.Mutable;
import io.holdfast.freeze.Shallow;
import io.holdfast.freeze.internal.collection.KnownTypes;
import io.holdfast.internal.callback.FeatureCallbacks;
import io.holdfast.internal.callback.WithCallbacks;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.CoreRules;
import io.holdfast.internal.rule.ExpectedMark;
import io.holdfast.internal.rule.Facts;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.rule.KotlinRules;
import io.holdfast.internal.rule.Rules;
import java.io.Serializable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

public sealed class FreezeRules implements Rules, WithCallbacks permits LazyInitRules {
    /** The mark of a type that was woven with {@link Freezable} in its hierarchy. */
    @Retention(RetentionPolicy.RUNTIME)
    @Feature(FreezeRules.class)
    public @interface WovenAsFreezable {}

    /** The mark of a type that was woven with {@link Immutable} in its hierarchy. */
    @Retention(RetentionPolicy.RUNTIME)
    @Feature(FreezeRules.class)
    public @interface WovenAsImmutable {}

    /** The mark of a type that was woven with {@link LazyInit} in its hierarchy. */
    @Retention(RetentionPolicy.RUNTIME)
    @Feature(FreezeRules.class)
    public @interface WovenAsLazyInit {}

    public static final Rule CANNOT_FREEZE = new Rule("cannot-freeze", "%s cannot be frozen: %s.");
    public static final Rule CANNOT_COPY = new Rule("cannot-copy", "%s cannot be copied: %s.");
    static final Rule STATIC = new Rule(
            "freeze-static",
            "%s is static, and freezing is about an object's own fields. Remove @Shallow or @Mutable, or make the field"
                    + " final or @WriteOnce.");
    static final Rule SHALLOW_AND_MUTABLE = new Rule(
            "shallow-and-mutable",
            "%s is both @Shallow, which forbids reassigning it, and @Mutable, which allows that. Keep one.");
    static final Rule SHALLOW_UNGUARDED = new Rule(
            "shallow-unguarded",
            "%s is @Shallow in a class that is never frozen, so it could still be reassigned. Make the class Freezable or"
                    + " @Immutable, or the field final.");
    static final Rule IMMUTABLE_INTERFACE = new Rule(
            "immutable-interface",
            "%s is an interface, and its classes do not inherit @Immutable from it. Annotate the classes.");
    static final Rule LAZY_INIT_INTERFACE = new Rule(
            "lazy-init-interface",
            "%s is an interface, and its classes do not inherit @LazyInit from it. Annotate the classes.");
    static final Rule LAZY_INIT_MISPLACED = new Rule(
            "lazy-init-misplaced", "%s is @LazyInit, which has no effect on it: %s, or remove the annotation.");
    static final Rule DEFENSIVE_MISPLACED = new Rule(
            "defensive-misplaced", "%s is @Defensive, which has no effect on it: %s, or remove the annotation.");
    public static final Rule LAZY_GETTER = Rule.warning(
            "lazy-getter",
            "%s fills %s on first use, which throws FrozenException once the object is frozen. Mark the field or its"
                    + " class @LazyInit.");

    private static final Set<String> WITHOUT_FIELDS = Set.of("java.lang.Object", "java.lang.Record");
    private static final Set<String> OPEN_TYPES =
            Set.of("java.lang.Object", "java.lang.Iterable", "java.io.Serializable");
    static final String ERROR_PRONE_LAZY_INIT = "com.google.errorprone.annotations.concurrent.LazyInit";

    /** Tells whether a getter that fills this field of its own object would be refused after a freeze. */
    public static boolean refusesFill(FieldModel field) {
        return isFreezable(field.owner()) && !field.isStatic() && !field.has(Mutable.class) && !isLazy(field);
    }

    /** Tells whether a freeze may put another object into a field of this type. It errs on the side of yes. */
    public static boolean mayBeReplaced(String typeName, boolean defensive) {
        return (defensive || typeName.startsWith("java.util.") || OPEN_TYPES.contains(typeName))
                && !KnownTypes.isScalar(typeName);
    }

    /**
     * Tells whether a view will not do for this field of an immutable class, so that it has to be assigned although it
     * is final. This is what declarations show of the choice that {@link Placement} makes.
     */
    public static boolean needsAssigning(FieldModel field) {
        boolean defensive = field.has(Defensive.class);
        if (field.isStatic() || !field.isFinal() || isLeftAlone(field) || !mayBeReplaced(field.type(), defensive)) {
            return false;
        }
        TypeModel owner = field.owner();
        TypeModel type = defensive ? null : owner.resolve(field.type());
        boolean optional = type != null && type.isA(Optional.class);
        boolean collection = type != null && (type.isA(Collection.class) || type.isA(Map.class));
        boolean hasViews = advisesReadOf(field) || (optional && field.isPrivate()) || owner.isA(Record.class);
        boolean copyable = !owner.isA(Enum.class) && (owner.isA(Serializable.class) || owner.isA(Cloneable.class));
        return (defensive || optional || collection) && (copyable || !hasViews);
    }

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        if (type.isInterface() && type.has(Immutable.class)) {
            report.accept(IMMUTABLE_INTERFACE.at(type));
        }
        if (type.isInterface() && type.has(LazyInit.class)) {
            report.accept(LAZY_INIT_INTERFACE.at(type));
        }
        CoreRules.checkDefaults(type, Freezable.class, report);
        for (FieldModel field : type.fields()) {
            boolean shallow = field.has(Shallow.class);
            boolean mutable = field.has(Mutable.class);
            if (field.isStatic() && (shallow || mutable)) {
                report.accept(STATIC.at(field));
            } else if (shallow && mutable) {
                report.accept(SHALLOW_AND_MUTABLE.at(field));
            } else if (shallow && !field.isFinal() && !isFreezable(type)) {
                report.accept(SHALLOW_UNGUARDED.at(field));
            }
            String unfrozen = field.has(LazyInit.class) || field.has(Defensive.class) ? whyNeverFrozen(field) : null;
            if (field.has(LazyInit.class) && (unfrozen != null || field.isFinal())) {
                report.accept(LAZY_INIT_MISPLACED.at(
                        field, unfrozen != null ? unfrozen : "it is final, so no getter can fill it. Remove final"));
            }
            if (field.has(Defensive.class) && (unfrozen != null || shallow)) {
                report.accept(DEFENSIVE_MISPLACED.at(
                        field,
                        unfrozen != null ? unfrozen : "it is @Shallow, so its value is left alone. Remove @Shallow"));
            }
        }
    }

    @Override
    public void foresee(TypeModel type, Consumer<Finding> report) {
        if (!isFreezable(type)) {
            return;
        }
        for (FieldModel field : type.fields()) {
            Obstacle obstacle = field.isStatic() || isLeftAlone(field)
                    ? null
                    : Obstacles.ofDeclared(field.type(), field.has(Defensive.class));
            if (obstacle != null) {
                report.accept(CANNOT_FREEZE.at(field, obstacle.atDeclaration()));
            }
        }
        // A map is frozen with the object, and then refuses the write.
        KotlinRules.checkDelegates(
                type,
                property -> property.field() == null
                        || !(property.field().has(Mutable.class) || isFrozenMap(property.field())),
                "freezing either fails on the delegate or leaves the property writable",
                report);
        foreseeInherited(type, report);
    }

    private static void foreseeInherited(TypeModel type, Consumer<Finding> report) {
        Class<?> firstOfJdk = null;
        TypeModel base = type.superclass();
        while (base != null && !isFreezable(base) && !base.name().equals(Enum.class.getName())) {
            firstOfJdk = firstOfJdk != null ? firstOfJdk : Obstacles.jdkClass(base.name());
            for (FieldModel field : base.fields()) {
                if (field.isStatic() || field.isFinal() || field.has(Mutable.class)) {
                    continue;
                }
                if (firstOfJdk != null) {
                    report.accept(CANNOT_FREEZE.at(type, Obstacles.extending(firstOfJdk)));
                    return;
                }
                String message = CANNOT_FREEZE.message(type + "." + field.name(), Obstacles.inherited(base.toString()));
                report.accept(new Finding(CANNOT_FREEZE, type, message));
            }
            base = base.superclass();
        }
    }

    @Override
    public long facts(TypeModel type) {
        List<FieldModel> fields = type.hierarchy().stream()
                .flatMap(ancestor -> ancestor.fields().stream())
                .filter(field -> !field.isStatic())
                .toList();
        // Models lack synthetic fields, such as that for an enclosing object. A freeze visits those of any other
        // superclass.
        boolean allFreezable = type.hierarchy().stream()
                .filter(ancestor -> !ancestor.isInterface() && !WITHOUT_FIELDS.contains(ancestor.name()))
                .allMatch(FreezeRules::isFreezable);
        boolean flat = isFreezable(type) && allFreezable && fields.stream().allMatch(FreezeRules::needsNoVisit);
        boolean fixed = flat && !type.isA(Freezable.class) && fields.stream().allMatch(FreezeRules::isFixed);
        return Facts.of(
                        FreezeFacts.IMMUTABLE,
                        type.hierarchy().stream().anyMatch(ancestor -> ancestor.has(Immutable.class)))
                | Facts.of(FreezeFacts.FLAT, flat)
                | Facts.of(FreezeFacts.FIXED, fixed);
    }

    @Override
    public long facts(FieldModel field) {
        return Facts.of(FreezeFacts.SHALLOW, field.has(Shallow.class))
                | Facts.of(FreezeFacts.MUTABLE, field.has(Mutable.class))
                | Facts.of(FreezeFacts.DEFENSIVE, field.has(Defensive.class))
                | Facts.of(FreezeFacts.MAPPED, HibernateTypes.isMapped(field))
                | Facts.of(
                        FreezeFacts.SHOWS_VIEWS,
                        field.has(Defensive.class)
                                || field.owner().isA(Record.class)
                                || HibernateTypes.isMapped(field)
                                || HibernateTypes.isMapped(field.owner()));
    }

    @Override
    public int endStates(TypeModel type) {
        return isFreezable(type) ? 1 : 0;
    }

    @Override
    public List<ExpectedMark> expectedMarks(TypeModel type) {
        return List.of(
                ExpectedMark.exactlyIf(type.isA(Freezable.class), WovenAsFreezable.class, "Freezable"),
                ExpectedMark.exactlyIf(type.hasOrInherits(Immutable.class), WovenAsImmutable.class, "@Immutable"),
                ExpectedMark.exactlyIf(type.hasOrInherits(LazyInit.class), WovenAsLazyInit.class, "@LazyInit"));
    }

    @Override
    public boolean mayAdvise(FieldModel field, boolean write, TypeModel named) {
        return (named.isA(Freezable.class) || named.hasOrInherits(Immutable.class)) && !field.has(Mutable.class);
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        return isFreezable(type);
    }

    @Override
    public FeatureCallbacks callbacks() {
        return new FreezeCallbacks();
    }

    @Override
    public boolean advisesWrite(FieldModel field, TypeModel writer) {
        return isFreezable(field.owner()) && !field.isStatic() && !field.isFinal() && !field.has(Mutable.class);
    }

    /**
     * A final field may still hold the collection from before the freeze. Only a woven read gets the frozen one, or a
     * defensive copy.
     */
    @Override
    public boolean advisesRead(FieldModel field, TypeModel reader) {
        return advisesReadOf(field);
    }

    private static boolean advisesReadOf(FieldModel field) {
        if (!isFreezable(field.owner()) || field.isStatic() || isLeftAlone(field)) {
            return false;
        }
        if (field.has(Defensive.class) || !field.isFinal()) {
            return field.has(Defensive.class);
        }
        TypeModel type = field.owner().resolve(field.type());
        return type != null && type.isInterface() && (type.isA(Collection.class) || type.isA(Map.class));
    }

    @Override
    public boolean advisesAround(FieldModel field, boolean write, TypeModel user) {
        return write
                ? advisesWrite(field, user)
                        && isLazy(field)
                        && user.isA(field.owner().name())
                : advisesRead(field, user);
    }

    static boolean isLazy(FieldModel field) {
        return field.has(LazyInit.class)
                || field.annotations().stream().anyMatch(found -> found.type().equals(ERROR_PRONE_LAZY_INIT))
                || field.owner().hierarchy().stream().anyMatch(type -> type.has(LazyInit.class));
    }

    /** The reason and the remedy, or null for a field that a freeze protects. */
    private static @Nullable String whyNeverFrozen(FieldModel field) {
        if (field.isStatic()) {
            return "it is static, so it is never frozen. Remove static";
        }
        if (field.has(Mutable.class)) {
            return "it is @Mutable, so it is never frozen. Remove @Mutable";
        }
        return isFreezable(field.owner()) ? null : "its class is never frozen. Make the class Freezable or @Immutable";
    }

    private static boolean isFrozenMap(FieldModel field) {
        return field.type().equals(Map.class.getName()) && !isLeftAlone(field);
    }

    /**
     * Tells whether a field lets its object do without a frozen flag: it is final, and its reads are not advised. A
     * read of any other field tests whether the object is sealed, and takes a slow path if the flag is missing.
     */
    private static boolean isFixed(FieldModel field) {
        return field.isFinal()
                && (Names.isPrimitive(field.type())
                        || field.has(Shallow.class)
                        || field.has(Mutable.class)
                        || field.type()
                                .matches(
                                        "java\\.lang\\.(String|Boolean|Character|Byte|Short|Integer|Long|Float|Double)|java\\.time\\..*"));
    }

    private static boolean needsNoVisit(FieldModel field) {
        return field.has(Mutable.class) || field.has(Shallow.class) || KnownTypes.isScalar(field.type());
    }

    private static boolean isLeftAlone(FieldModel field) {
        return field.has(Shallow.class) || field.has(Mutable.class);
    }

    private static boolean isFreezable(TypeModel type) {
        return !type.isInterface()
                && (type.isA(Freezable.class)
                        || type.hierarchy().stream()
                                .anyMatch(ancestor -> !ancestor.isInterface() && ancestor.has(Immutable.class)));
    }
}
