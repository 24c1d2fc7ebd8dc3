package io.holdfast.lock.internal;

import io.holdfast.internal.callback.FeatureCallbacks;
import io.holdfast.internal.callback.WithCallbacks;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Listing;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.ExpectedMark;
import io.holdfast.internal.rule.Facts;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.rule.InheritedMembers;
import io.holdfast.internal.rule.KotlinRules;
import io.holdfast.internal.rule.Rules;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;
import io.holdfast.lock.Unguarded;
import io.holdfast.lock.Writes;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

public final class LockRules implements Rules, WithCallbacks {
    /** The mark of a type that was woven with {@link Guarded} in its hierarchy. */
    @Retention(RetentionPolicy.RUNTIME)
    @Feature(LockRules.class)
    public @interface WovenAsGuarded {}

    static final Rule EXPOSED_FIELD = new Rule(
            "guarded-exposed-field",
            "%s lets other code use a field of a @Guarded object without its lock. Make every instance field private or"
                    + " final.");

    static final Rule INTERFACE = new Rule(
            "guarded-interface",
            "%s is an interface, and classes do not inherit @Guarded from one. Put it on the implementing classes.");

    static final Rule INHERITED = new Rule(
            "guarded-inherited",
            "%s is @Guarded, but inherits %s from outside the lock's reach. Put @Guarded on the superclass, or override"
                    + " each method and make each field private.");

    static final Rule NATIVE = new Rule(
            "guarded-native",
            "%s is native, so no lock can be taken around it. Make it private, and call it from a plain method.");

    static final Rule READS_UNGUARDED = new Rule(
            "reads-unguarded",
            "%s is @Reads, but its type is not a @Guarded class, so there is no lock to share. Put @Guarded on the"
                    + " class, or remove @Reads.");

    static final Rule READS_STATIC =
            new Rule("reads-static", "%s is static, and only objects have a lock to share. Remove static or @Reads.");

    static final Rule READS_NO_BODY = new Rule(
            "reads-no-body",
            "%s has no body, and overrides do not inherit @Reads. Move it to the methods that do the reading.");

    static final Rule NO_LOCK = new Rule(
            "locks-unguarded", "%s is not @Guarded, so it has no lock. Pass Locks an object of a @Guarded class.");

    static final Rule WRITES_UNGUARDED = new Rule(
            "writes-unguarded",
            "%s is @Writes, but its type is not a @Guarded class, so there is no lock to take. Put @Guarded on the"
                    + " class, or remove @Writes.");
    static final Rule STATIC = new Rule(
            "locking-static",
            "%s is static, and only objects have a lock. Remove static, or the @Writes or @Unguarded.");
    static final Rule NO_BODY = new Rule(
            "locking-no-body",
            "%s has no body, and overrides do not inherit @Writes or @Unguarded. Move the annotation to the methods"
                    + " that do the work.");
    static final Rule CONFLICT =
            new Rule("locking-conflict", "%s has more than one of @Reads, @Writes and @Unguarded. Keep one.");

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        boolean guarded = isGuarded(type);
        if (type.isInterface() && type.has(Guarded.class)) {
            report.accept(INTERFACE.at(type));
        }
        for (MethodModel method : type.methods()) {
            Rule broken = ruleBrokenBy(method, guarded);
            if (broken != null) {
                report.accept(broken.at(method));
            }
        }
        if (guarded) {
            type.fields().stream()
                    .filter(LockRules::isExposed)
                    .forEach(field -> report.accept(EXPOSED_FIELD.at(field)));
            // A subclass may still override what an abstract class inherits.
            if (!type.isAbstract()) {
                checkInherited(type, report);
            }
        }
    }

    @Override
    public void foresee(TypeModel type, Consumer<Finding> report) {
        KotlinRules.checkSuspend(
                type, LockRules::takesLock, "@Guarded lets other calls in halfway, and updates can be lost", report);
        // Any other setter takes the lock, as a method.
        KotlinRules.checkDelegates(
                type,
                property -> isGuarded(type) && property.setter().isPrivate(),
                "@Guarded does not refuse a write without the lock",
                report);
    }

    @Override
    public @Nullable String ruleOnCall(MethodModel method) {
        return takesLock(method) ? "@Guarded" : null;
    }

    @Override
    public long facts(TypeModel type) {
        return Facts.LOCKS;
    }

    @Override
    public List<ExpectedMark> expectedMarks(TypeModel type) {
        return List.of(ExpectedMark.exactlyIf(type.hasOrInherits(Guarded.class), WovenAsGuarded.class, "@Guarded"));
    }

    @Override
    public boolean mayAdvise(FieldModel field, boolean write, TypeModel named) {
        return named.hasOrInherits(Guarded.class);
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        return isGuarded(type);
    }

    @Override
    public FeatureCallbacks callbacks() {
        return new LockCallbacks();
    }

    @Override
    public boolean advisesWrite(FieldModel field, TypeModel writer) {
        return isGuarded(field.owner()) && !field.isStatic() && !field.isFinal();
    }

    public static boolean isGuarded(TypeModel type) {
        return type.hierarchy().stream().anyMatch(ancestor -> !ancestor.isInterface() && ancestor.has(Guarded.class));
    }

    private static boolean isExposed(FieldModel field) {
        return !field.isStatic() && !field.isPrivate() && !field.isFinal();
    }

    /** Tells whether the method takes its object's lock by itself, shared or exclusively. */
    public static boolean takesLock(MethodModel method) {
        return isGuarded(method.owner())
                && !method.name().equals(MethodModel.CONSTRUCTOR)
                && !method.has(Unguarded.class)
                && (method.isVirtual() || method.has(Reads.class) || method.has(Writes.class));
    }

    private static @Nullable Rule ruleBrokenBy(MethodModel method, boolean guarded) {
        boolean reads = method.has(Reads.class);
        boolean writes = method.has(Writes.class);
        boolean exempt = method.has(Unguarded.class);
        if (reads ? writes || exempt : writes && exempt) {
            return CONFLICT;
        }
        if (guarded && !exempt && method.isVirtual() && !method.hasBody() && !method.isAbstract()) {
            return NATIVE;
        }
        if (!reads && !writes && !exempt) {
            return null;
        }
        if (method.isStatic()) {
            return reads ? READS_STATIC : STATIC;
        }
        if (exempt) {
            return method.isAbstract() ? NO_BODY : null;
        }
        if (!method.hasBody()) {
            return reads ? READS_NO_BODY : NO_BODY;
        }
        if (guarded) {
            return null;
        }
        return reads ? READS_UNGUARDED : WRITES_UNGUARDED;
    }

    private static void checkInherited(TypeModel type, Consumer<Finding> report) {
        List<Element> missed = new ArrayList<>();
        type.hierarchy().stream()
                .filter(ancestor -> !isGuarded(ancestor))
                .flatMap(ancestor -> ancestor.fields().stream())
                .filter(field -> isExposed(field) && field.isVisibleTo(type))
                .forEach(missed::add);
        InheritedMembers.methods(type)
                .filter(method -> !isGuarded(method.owner()) && !method.has(Unguarded.class))
                .forEach(missed::add);
        if (!missed.isEmpty()) {
            report.accept(INHERITED.at(type, Listing.of(missed)));
        }
    }
}
