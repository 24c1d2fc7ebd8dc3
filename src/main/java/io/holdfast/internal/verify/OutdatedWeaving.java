package io.holdfast.internal.verify;

import io.holdfast.internal.enhancer.EnhancerRules;
import io.holdfast.internal.hidden.AsksAboutConstruction;
import io.holdfast.internal.hidden.Constructible;
import io.holdfast.internal.hidden.KeepsState;
import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.hidden.WovenWithConstruction;
import io.holdfast.internal.hidden.WovenWithState;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.FieldUses;
import io.holdfast.internal.model.FieldUses.Use;
import io.holdfast.internal.model.Marks;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.CoreRules;
import io.holdfast.internal.rule.ExpectedMark;
import io.holdfast.internal.rule.Features;
import io.holdfast.internal.rule.Rules;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the classes whose advice no longer fits, because a library's rules have changed since they were woven. The
 * checker and the first use both ask here, on every route.
 */
public final class OutdatedWeaving {
    private static final String CONSTRUCTION = "a rule that does not apply until the constructor returns";
    private static final String STATE = "a rule that keeps state in each object";

    /** The reads, or the writes, of one field. */
    private record Access(FieldModel field, boolean write) {}

    private OutdatedWeaving() {}

    /** Judges a type at its first use. Of the fields that it uses only inherited ones count, so no other class is loaded. */
    static Verdict atFirstUse(TypeModel type) {
        String message = ofInheritance(type);
        FieldUses uses = message == null && inheritsFieldWithRule(type) ? type.fieldUses() : null;
        List<FieldModel> outdated =
                uses == null ? List.of() : ofFields(type, uses, name -> type.isA(name) ? type.resolve(name) : null);
        if (outdated.isEmpty()) {
            return message == null ? Verdict.SOUND : Verdict.misused(message);
        }
        return type.isWoven()
                ? Verdict.misused(messageFor(type.name(), outdated.get(0)))
                : Verdict.notWoven(type.name() + ", which uses " + outdated.get(0) + ",");
    }

    /** The message for a woven type that has come to inherit a feature, or has ceased to, or else null. */
    public static @Nullable String ofInheritance(TypeModel type) {
        // A model that was pieced together for a class that an agent has woven has no stamp, and no marks either.
        if (type.annotation(Marks.FORMAT) == null) {
            return null;
        }
        List<ExpectedMark> marks = new ArrayList<>();
        Features.of(type).forEach(rules -> marks.addAll(rules.expectedMarks(type)));
        if (!type.isInterface() && !type.isA(Enum.class)) {
            boolean stateful = type.isA(Stateful.class);
            marks.add(ExpectedMark.exactlyIf(type.isA(Constructible.class), WovenWithConstruction.class, CONSTRUCTION));
            // A class gets the hidden field from a superclass that needs it, but an interface has none to give.
            marks.add(new ExpectedMark(
                    WovenWithState.class,
                    STATE,
                    !stateful && type.hierarchy().stream().anyMatch(it -> it.isInterface() && keepsState(it)),
                    stateful || !needsState(type)));
        }
        for (ExpectedMark expected : marks) {
            if (type.has(expected.mark()) ? !expected.allowed() : expected.required()) {
                String change = type.has(expected.mark()) ? "it no longer inherits " : "it now inherits ";
                return CoreRules.CHANGED_LIBRARY.message(type.name(), change + expected.rule());
            }
        }
        return null;
    }

    /**
     * The fields whose uses in a class lack advice that a rule needs now, or have advice for a rule that is gone.
     *
     * @param types finds a class by its binary name, and gives null for one whose fields are not to be judged
     */
    public static List<FieldModel> ofFields(
            TypeModel user, FieldUses found, Function<String, @Nullable TypeModel> types) {
        if (user.isWoven() && !found.woven()) {
            return List.of();
        }
        Map<Access, List<Use>> uses = new LinkedHashMap<>();
        for (Use use : found.uses()) {
            TypeModel named = types.apply(use.type());
            FieldModel field = named == null ? null : named.field(use.field());
            if (field != null && field.owner() != user && !EnhancerRules.isAddedField(field.name())) {
                uses.computeIfAbsent(new Access(field, use.write()), any -> new ArrayList<>())
                        .add(use);
            }
        }
        return uses.entrySet().stream()
                .filter(entry -> !fits(user, entry.getKey(), entry.getValue(), types))
                .map(entry -> entry.getKey().field())
                .distinct()
                .toList();
    }

    /** The message for a class that has a method without the advice that it needs now. */
    public static String messageFor(MethodModel method) {
        return CoreRules.CHANGED_LIBRARY.message(method.owner().name(), method + " has gained a rule");
    }

    /** The message for a class whose use of this field is outdated. */
    public static String messageFor(String className, Object field) {
        return CoreRules.CHANGED_LIBRARY.message(className, "it uses " + field + ", whose rules have changed");
    }

    /** Tells whether a member of the class or of a supertype has an annotation that keeps state in each object. */
    public static boolean needsState(TypeModel type) {
        return type.hierarchy().stream().anyMatch(OutdatedWeaving::keepsState);
    }

    private static boolean inheritsFieldWithRule(TypeModel type) {
        return type.hierarchy().stream()
                .filter(ancestor -> ancestor != type && ancestor.isWoven())
                .anyMatch(ancestor -> Features.of(ancestor).stream()
                        .anyMatch(rules -> ancestor.fields().stream()
                                .filter(field -> field.isVisibleTo(type))
                                .anyMatch(field -> rules.advisesWrite(field, type) || rules.advisesRead(field, type))));
    }

    private static boolean fits(
            TypeModel user, Access access, List<Use> uses, Function<String, @Nullable TypeModel> types) {
        FieldModel field = access.field();
        List<String> aspects =
                uses.stream().map(Use::adviser).filter(Objects::nonNull).toList();
        // FieldAdvice stands where ajc cannot weave a use, and has refusals of its own.
        if (aspects.stream().anyMatch(name -> name.endsWith(".FieldAdvice"))) {
            return true;
        }
        List<Rules> woven = aspects.stream()
                .flatMap(name -> Features.ofAspect(name).stream())
                .toList();
        List<TypeModel> named = uses.stream()
                .map(use -> Objects.requireNonNull(types.apply(use.type())))
                .toList();
        boolean complete = Features.of(field.owner()).stream()
                .filter(rules -> access.write() ? rules.advisesWrite(field, user) : rules.advisesRead(field, user))
                .allMatch(rules -> woven.stream().anyMatch(rules.getClass()::isInstance));
        return complete
                && woven.stream()
                        .allMatch(
                                rules -> named.stream().anyMatch(type -> rules.mayAdvise(field, access.write(), type)));
    }

    private static boolean keepsState(TypeModel type) {
        return Stream.<Element>concat(type.methods().stream(), type.fields().stream())
                .filter(member -> !member.isStatic())
                .flatMap(member -> member.annotations().stream())
                .filter(annotation -> Names.isHoldfast(annotation.type()))
                .map(type::typeOf)
                .anyMatch(it -> it != null && (it.has(KeepsState.class) || it.has(AsksAboutConstruction.class)));
    }
}
