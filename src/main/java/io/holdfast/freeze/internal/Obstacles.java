package io.holdfast.freeze.internal;

import io.holdfast.freeze.internal.collection.Snapshot;
import io.holdfast.internal.Callbacks;
import io.holdfast.internal.model.Names;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Why something cannot be frozen, and what to do about it. */
final class Obstacles {
    private static final String OR_SHALLOW = ", or mark the field @Shallow to leave its value alone";

    private static final String ARRAY = "it is an array, whose elements anyone can assign. Use a List" + OR_SHALLOW;
    static final String STORED = "its value is kept in a store, where it stays changeable. Store a string, a number or"
            + " an enum" + OR_SHALLOW;

    static final String PERSISTENT = "it is Hibernate's collection, which must stay in its field, and the field has no"
            + " JPA annotation. Map the field and not its getter, or freeze a copy with Copies.frozen" + OR_SHALLOW;

    private Obstacles() {}

    static String of(Class<?> type) {
        if (Callbacks.mayResolve(type)) {
            return "its class, " + Names.of(type)
                    + ", is Forwardable, so it could still be forwarded or invalidated. Make it Freezable too"
                    + OR_SHALLOW;
        }
        return type.isArray() ? ARRAY : mutableJdkType(Names.of(type));
    }

    /** Gives null unless every value of the named type is bound to be refused. */
    static @Nullable String ofDeclared(String typeName) {
        if (typeName.endsWith("[]")) {
            return ARRAY;
        }
        Class<?> type;
        try {
            type = Class.forName(typeName, false, ClassLoader.getPlatformClassLoader());
        } catch (ClassNotFoundException notOfTheJdk) {
            return null;
        }
        if (Modifier.isAbstract(type.getModifiers()) || KnownTypes.isValueType(type)) {
            return null;
        }
        if (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
            return declaredAs(Names.of(type));
        }
        ClassShape shape = ClassShape.of(type);
        return !shape.changesWithoutWrites && shape.fields.stream().allMatch(FieldInfo::isFinal) ? null : of(type);
    }

    static String of(Class<?> type, FieldInfo culprit) {
        if (KnownTypes.isJdk(type) && type.isHidden()) {
            return "it is a function that the JDK made, which hides what it holds. Write the lambda yourself"
                    + OR_SHALLOW;
        }
        if (KnownTypes.isJdk(type)) {
            return mutableJdkType(Names.of(type));
        }
        return "its class, " + Names.of(type) + ", is not Freezable and has the changeable field "
                + Names.of(culprit.field) + ". Make it Freezable" + OR_SHALLOW;
    }

    static String ofContainer(Class<?> type, Class<?> declared, boolean replaceable) {
        boolean declaredAsContainer =
                Collection.class.isAssignableFrom(declared) || Map.class.isAssignableFrom(declared);
        if (declaredAsContainer && !Snapshot.hasFrozenKind(declared)) {
            return declaredAs(Names.of(declared));
        }
        // Only a sorted collection has a frozen form that is a SequencedSet or a SequencedMap.
        if (replaceable && declared.getName().startsWith("java.util.Sequenced")) {
            return declaredAs(Names.of(declared));
        }
        if (replaceable) {
            return "its class, " + Names.of(type) + ", has its own way to compare keys, which a copy would lose. Use a"
                    + " JDK collection" + OR_SHALLOW;
        }
        return declaredAsContainer
                ? "it is a changeable collection in an object that is not Freezable. Make that one Freezable, or give it"
                        + " a copy from List.copyOf, Set.copyOf or Map.copyOf"
                : declaredAs(Names.of(declared));
    }

    private static String declaredAs(String type) {
        return "it is declared " + type + ", which has no frozen form. Declare it as Collection, List, Set, Map, Queue,"
                + " Deque or a sorted kind of these" + OR_SHALLOW;
    }

    private static String mutableJdkType(String type) {
        return "its class, " + type + ", is not known to be immutable. Use an immutable type" + OR_SHALLOW;
    }

    static String inherited(String superclass) {
        return "it is inherited from " + superclass + ", where writes are not checked. Make " + superclass
                + " Freezable, or the field final or @Mutable";
    }
}
