package io.holdfast.freeze.internal;

import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.internal.collection.DeclaredType;
import io.holdfast.freeze.internal.collection.FrozenKinds;
import io.holdfast.freeze.internal.collection.FrozenSubclasses;
import io.holdfast.freeze.internal.collection.KnownTypes;
import io.holdfast.freeze.internal.collection.SerialForm;
import io.holdfast.freeze.internal.collection.Snapshot;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.collection.Containers;
import io.holdfast.internal.model.Names;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Why something cannot be frozen, and what to do about it. */
final class Obstacles {
    private static final String LIST_IT = "list it in " + TypeList.PATH + " if you know that it never changes";

    private static final Obstacle ARRAY =
            new Obstacle("it is an array, whose elements anyone can assign", "Use a List").orDefensive(Object[].class);

    static final Obstacle STORED = new Obstacle(
            "its value is kept in a store, where it stays changeable", "Store a string, a number or an enum");

    static final Obstacle PERSISTENT = new Obstacle(
            "it is Hibernate's collection, which must stay in its field, and the field has no JPA annotation",
            "Map the field and not its getter, or freeze a copy with Copies.frozen");

    private Obstacles() {}

    static Obstacle of(Class<?> type) {
        if (Callbacks.mayResolve(type)) {
            return new Obstacle(
                    "its class, " + Names.of(type) + ", is Forwardable, so it could still be forwarded or invalidated",
                    "Make it Freezable too");
        }
        if (type.isArray()) {
            return ARRAY;
        }
        return new Obstacle("its class, " + Names.of(type) + ", is not known to be immutable", "Use an immutable type")
                .orDefensive(type);
    }

    /** Gives null unless every value of the named type is bound to be refused. */
    static @Nullable Obstacle ofDeclared(String typeName, boolean defensive) {
        if (typeName.endsWith("[]")) {
            return defensive ? null : ARRAY;
        }
        Class<?> type = jdkClass(typeName);
        if (type == null
                || Modifier.isAbstract(type.getModifiers())
                || KnownTypes.isValueType(type)
                || (defensive && Mold.existsFor(type))) {
            return null;
        }
        if (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
            return FrozenKinds.existFor(type) ? null : declaredAs(type, type);
        }
        ClassShape shape = ClassShape.of(type);
        return !shape.changesWithoutWrites && shape.fields.stream().allMatch(FieldInfo::isFinal) ? null : of(type);
    }

    /** For an object that is not freezable, and has a field that is not final or cannot be read. */
    static Obstacle of(Class<?> type, FieldInfo culprit) {
        if (KnownTypes.isJdk(type) && type.isHidden()) {
            return new Obstacle(
                    "it is a function that the JDK made, which hides what it holds", "Write the lambda yourself");
        }
        if (culprit.isHidden()) {
            return of(type);
        }
        return new Obstacle(
                "its class, " + Names.of(type) + ", is not Freezable and has the changeable field "
                        + Names.of(culprit.field),
                "Make it Freezable",
                LIST_IT);
    }

    static Obstacle ofContainer(Object container, DeclaredType declared, boolean replaceable, boolean inField) {
        Class<?> type = container.getClass();
        if (!replaceable) {
            return new Obstacle(
                            "it is a changeable collection that cannot be replaced where it is held",
                            "Hold it in a Freezable object",
                            "use a copy from List.copyOf, Set.copyOf or Map.copyOf")
                    .withoutShallow();
        }
        if (!Snapshot.of(container).isReproducible()) {
            String owner = SerialForm.isWrapper(container) || Containers.isHiddenInTheJdk(type)
                    ? "the collection behind it"
                    : "its class, " + Names.of(type) + ",";
            return new Obstacle(
                            owner + " has its own way to compare keys, which a copy would lose", "Use a JDK collection")
                    .orDefensive(type);
        }
        if (declared.isOpen || FrozenKinds.existFor(declared.erasure)) {
            return new Obstacle(
                            "its class, " + Names.of(type) + ", has no frozen form that code could use as a "
                                    + Names.of(declared.isOpen ? type : declared.erasure),
                            inField ? "Declare the field as a collection interface" : "Use another collection")
                    .orDefensive(type);
        }
        return declaredAs(declared.erasure, type);
    }

    /** For an array in a final field of a class that is not freezable, where {@link Defensive} would have no effect. */
    static Obstacle arrayIn(Class<?> holder) {
        return new Obstacle(
                "it is an array, and " + Names.of(holder) + " is not Freezable",
                "Make it Freezable and the field @Defensive",
                LIST_IT);
    }

    static String inherited(String superclass) {
        return "it is inherited from " + superclass + ", where writes are not checked. Make " + superclass
                + " Freezable, or the field final or @Mutable";
    }

    /** For a freezable class that extends a class of the JDK with changeable fields. */
    static String extending(Class<?> base) {
        return "it extends " + Names.of(base) + ", whose contents Holdfast cannot protect. Hold the " + Names.of(base)
                + " in a field instead"
                + ((Cloneable.class.isAssignableFrom(base) && Mold.existsFor(base)) || FrozenSubclasses.existFor(base)
                        ? ", or remove Freezable or @Immutable from this class and mark the fields that hold it @Defensive"
                        : "");
    }

    static @Nullable Class<?> jdkClass(String typeName) {
        try {
            return Class.forName(typeName, false, ClassLoader.getPlatformClassLoader());
        } catch (ClassNotFoundException notOfTheJdk) {
            return null;
        }
    }

    private static Obstacle declaredAs(Class<?> declared, Class<?> actual) {
        return new Obstacle(
                        "it is declared " + Names.of(declared) + ", which has no frozen form",
                        "Declare it as Collection, List, Set, Map, Queue, Deque or a sorted kind of these")
                .orDefensive(actual);
    }
}
