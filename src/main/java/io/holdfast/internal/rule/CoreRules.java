package io.holdfast.internal.rule;

import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.FalseBridge;
import io.holdfast.internal.model.Listing;
import io.holdfast.internal.model.Marks;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import java.util.List;
import java.util.function.Consumer;

/** The misuses that belong to no single feature. */
public final class CoreRules {
    public static final Rule NOT_WOVEN = new Rule(
            "not-woven",
            "%s uses Holdfast but was not woven, so its rules are not enforced. Add the goals weave and test-weave of"
                    + " the Holdfast plugin, or use aspectj-maven-plugin and list io.holdfast:holdfast under"
                    + " aspectLibraries, or run ajc with the Holdfast jar on -aspectpath. If a library has gained"
                    + " the rule since this class was built, rebuild it.");

    public static final Rule STRIPPED_WEAVING = new Rule(
            "stripped-weaving",
            "%s was woven again at load time, without %s, so its rules would not be enforced. Let AspectJ's agent read"
                    + " Holdfast's META-INF/aop.xml, and let the filters under <aspects> in yours pass io.holdfast..*.");

    static final Rule STALE_WEAVING = new Rule(
            "stale-weaving",
            "%s was woven by %s Holdfast, and cannot run with this one. Delete its class files and rebuild it with this"
                    + " Holdfast, as mvn clean verify does.");

    public static final Rule CHANGED_LIBRARY = new Rule(
            "changed-library",
            "%s was woven against another version of a library: %s. Delete its class files and rebuild it against this"
                    + " version, as mvn clean verify does.");

    public static final Rule WRITE_BEFORE_SUPER = new Rule(
            "write-before-super",
            "%s has a rule and is assigned before super(...) or this(...), where no rule can be checked. Assign it"
                    + " after that call or, if it is another object's, in a static method.");

    public static final Rule NO_STATE = new Rule(
            "no-state",
            "%s is a lambda or a proxy, so it has no room for the state that this feature keeps. Implement the"
                    + " interface with a class.");

    public static final Rule OPAQUE_PROXY = new Rule(
            "opaque-proxy",
            "%s is given as a proxy that does not lead to its target, so the call could not act on that. Pass the"
                    + " target, or a proxy that has all of the target's interfaces and passes every call on.");

    static final Rule HIBERNATE_ENHANCED = new Rule(
            "hibernate-enhanced",
            "%s has hidden state and was rewritten by Hibernate's bytecode enhancer, which leaves fields unloaded and"
                    + " misses the writes that Holdfast makes. Leave the class out of the enhancement, or turn that"
                    + " off.");

    static final Rule REPLACED_METHOD = new Rule(
            "replaced-method",
            "%s inherits %s, which takes the place of the method of %s, so calling it would not reach Holdfast. Override"
                    + " it and call %3$s.super, or rename the inherited method.");

    static final Rule REDECLARED_METHOD = new Rule(
            "redeclared-method",
            "%s is abstract, and hides the method of %s from every implementation, so calling it would not reach"
                    + " Holdfast. Remove the declaration, or give it a body that makes the super call.");

    public static final Rule USED_BEFORE_CLASS_INIT = new Rule(
            "used-before-class-init",
            "%s is used by the static initializer of a supertype, before its own rules are set up. Move that constant"
                    + " to a holder class.");

    // These are limits of ajc's.

    static final Rule FALSE_BRIDGE = new Rule(
            "false-bridge",
            "%s has a bridge method that ajc added by mistake, which sends calls of the inherited %s to the overload %s."
                    + " Weave with Holdfast's weave goal or weave jar, which mend that, or rename the overload.");

    public static final Rule HIDDEN_MEMBER = new Rule(
            "hidden-member",
            "%s is private in a generic class whose constructors are all private, where ajc cannot find it. Remove"
                    + " private from the member or from a constructor. If an aspect declares the annotation, weave that"
                    + " aspect first, in a run of ajc without Holdfast.");

    static final Rule DECLARED_TOO_LATE = new Rule(
            "declared-too-late",
            "%s was annotated too late for ajc to prepare its class. If an aspect declares the annotation, weave"
                    + " that aspect first, in a run of ajc without Holdfast.");

    public static final Rule GENERIC_FIELD = new Rule(
            "generic-field",
            "%s binds the type variable of a non-private field whose reads Holdfast must replace, and ajc cannot weave the"
                    + " uses of such a field. Make the field private, and add accessors.");

    public static final Rule INTERFACE_INITIALIZER = new Rule(
            "interface-initializer",
            "%s is used in the initializer of an interface's field, where ajc cannot weave its rules. Move the use to a"
                    + " static method, and call that.");

    public static final Rule HIDDEN_TYPE = new Rule(
            "hidden-field-type",
            "%s has the type %s, which this code may not name, and ajc's weaving of the use would. Make that type public,"
                    + " or use the field through a method.");

    public static final Rule PROTECTED_FIELD = new Rule(
            "protected-field",
            "%s is protected in another package, and ajc's weaving of this use fails verification. Move the use into an"
                    + " instance method of the object, and call that.");

    private CoreRules() {}

    /** The message for a class whose weaving format is not the current one. */
    public static String staleWeaving(String subject, int format) {
        return STALE_WEAVING.message(subject, format < Marks.CURRENT_FORMAT ? "an older" : "a newer");
    }

    /** That message for a static initializer to throw. It is an error, because the JVM would wrap an exception. */
    public static Error staleInitializer(Class<?> type, int format) {
        return new IncompatibleClassChangeError(staleWeaving(type.getName(), format));
    }

    /** Reports the misuses that are this type's own, whichever feature it uses. */
    public static void check(TypeModel type, Consumer<Finding> report) {
        TypeModel superclass = type.superclass();
        if (isEnhanced(type) && (superclass == null || !isEnhanced(superclass))) {
            report.accept(HIBERNATE_ENHANCED.at(type));
        }
        // ajc touches bridges only below a class that it has prepared.
        if (type.hierarchy().stream().anyMatch(TypeModel::isWoven)) {
            for (FalseBridge bridge : type.falseBridges()) {
                report.accept(FALSE_BRIDGE.at(
                        type,
                        bridge.name() + Names.parameters(bridge.from()),
                        bridge.name() + Names.parameters(bridge.to())));
            }
        }
    }

    /** Reports the default methods of a feature's interface that an abstract one hides, or a superclass's beats. */
    public static void checkDefaults(TypeModel type, Class<?> api, Consumer<Finding> report) {
        for (MethodModel method : type.methods()) {
            if (method.isAbstract()
                    && method.overridden().stream()
                            .anyMatch(other -> other.owner().name().equals(api.getName()))) {
                report.accept(REDECLARED_METHOD.at(method, api.getSimpleName()));
            }
        }
        if (type.isInterface() || type.isAbstract()) {
            return;
        }
        List<MethodModel> replacing = type.hierarchy().stream()
                .filter(ancestor -> ancestor.name().equals(api.getName()))
                .flatMap(ancestor -> ancestor.methods().stream())
                .map(type::implementationOf)
                .filter(method -> !method.owner().isA(api))
                .toList();
        if (!replacing.isEmpty()) {
            report.accept(REPLACED_METHOD.at(type, Listing.of(replacing), api.getSimpleName()));
        }
    }

    private static boolean isEnhanced(TypeModel type) {
        return type.isA("org.hibernate.engine.spi.Managed") && type.isA(Stateful.class);
    }
}
