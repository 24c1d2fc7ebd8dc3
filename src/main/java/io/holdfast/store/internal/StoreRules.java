package io.holdfast.store.internal;

import io.holdfast.internal.callback.FeatureCallbacks;
import io.holdfast.internal.callback.WithCallbacks;
import io.holdfast.internal.collection.WatchRules;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.Facts;
import io.holdfast.internal.rule.Rules;
import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public final class StoreRules implements Rules, WithCallbacks, WatchRules {
    static final Rule FINAL = new Rule(
            "stored-final",
            "%s is final, as record components and interface fields always are, but a @Stored value can change at any"
                    + " time. Remove final or the annotation.");

    static final Rule DUPLICATE_KEY = new Rule(
            "stored-duplicate-key",
            "%s has the key \"%s\", as %s has in the same store, so each would overwrite the other. Give one of them"
                    + " another key.");

    static final Rule NOT_TEXT = new Rule(
            "stored-not-text",
            "%s has the type %s, but a text store keeps only strings, numbers, booleans, characters, enums, paths, URIs,"
                    + " UUIDs, java.time values, and lists and sets of these. Store one of those and convert it in a"
                    + " getter, or write a PropertyStore.");
    public static final Rule SHARED_DEFAULT = Rule.warning(
            "stored-shared-default",
            "%s has a default of the class %s, which can change and cannot be copied, so all its stores share that one"
                    + " object. Remove the default, and assign the field where it is null.");

    static final Rule MISSING = new Rule(
            "store-missing",
            "%s is @Stored, but its class has no %s member to keep it in. Put @Store on a field, or a method without"
                    + " parameters, that gives a Map<String, Object> or a PropertyStore.");

    static final Rule AMBIGUOUS =
            new Rule("store-ambiguous", "%s could be kept in any of %s. Leave @Store on one of them.");

    static final Rule SHAPE = new Rule(
            "store-shape",
            "%s is a @Store, but %s. Make it a plain field, or a method without parameters, that gives a Map<String,"
                    + " Object> or a PropertyStore. For Properties and Preferences there is PropertyStore.of.");

    static final Rule UNUSED = new Rule(
            "store-unused",
            "%s is a @Store that no field uses: the inherited %s stays in %s. Make that one a method and override it, or"
                    + " remove the annotation.");

    static final Rule NARROW_MAP = new Rule(
            "store-narrow-map",
            "%s is a map whose type arguments do not admit the key and value of %s. Declare it as Map<String, Object>.");

    static final Rule NULL = new Rule(
            "store-null",
            "%s gave null, so %s has no store. Set the store before the field is used, in a deserialized object too.");

    static String keyOf(FieldModel field) {
        AnnotationModel stored = field.annotation(Stored.class);
        String key = stored == null ? "" : stored.value("key", String.class, "");
        return key.isEmpty() ? field.name() : key;
    }

    /** Tells whether one object can use several stores for this field, one after another. */
    public static boolean canSwitchStores(FieldModel field) {
        return isStored(field)
                && storesOf(field).stream().anyMatch(store -> store instanceof MethodModel || !store.isFinal());
    }

    /** The nearest {@link Store} members that could serve a field. A sound class has exactly one. */
    static List<Element> storesOf(FieldModel field) {
        List<Element> ofObject = field.isStatic() ? List.of() : nearestStores(field.owner(), false);
        return ofObject.isEmpty() ? nearestStores(field.owner(), true) : ofObject;
    }

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        type.fields().stream().filter(field -> field.has(Stored.class)).forEach(field -> checkField(field, report));
        declaredStores(type).forEach(store -> checkStore(type, store, report));
    }

    @Override
    public long facts(TypeModel type) {
        return Facts.STORES;
    }

    @Override
    public long facts(FieldModel field) {
        return Facts.of(Facts.KEPT_ELSEWHERE, isStored(field));
    }

    @Override
    public boolean mayAdvise(FieldModel field, boolean write, TypeModel named) {
        return field.has(Stored.class);
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        // A subclass's constructors set defaults too, so they must be woven to show where they end.
        return storedFields(type).anyMatch(field -> field.owner() == type || !field.isStatic());
    }

    @Override
    public FeatureCallbacks callbacks() {
        return new StoreCallbacks();
    }

    @Override
    public boolean forbidsWatching(FieldModel field) {
        return field.has(Stored.class) || field.has(Store.class);
    }

    @Override
    public boolean advisesWrite(FieldModel field, TypeModel writer) {
        return isStored(field);
    }

    @Override
    public boolean advisesRead(FieldModel field, TypeModel reader) {
        return isStored(field);
    }

    private static void checkField(FieldModel field, Consumer<Finding> report) {
        List<Element> stores = storesOf(field);
        if (field.isFinal()) {
            report.accept(FINAL.at(field));
        } else if (stores.isEmpty()) {
            report.accept(MISSING.at(field, field.isStatic() ? "static @Store" : "@Store"));
        } else if (stores.size() > 1) {
            report.accept(
                    AMBIGUOUS.at(field, stores.stream().map(Element::toString).collect(Collectors.joining(" and "))));
        } else {
            storedFields(field.owner())
                    .filter(other -> comesBefore(other, field) && keyOf(other).equals(keyOf(field)))
                    .filter(other -> storesOf(other).stream().anyMatch(store -> isSame(stores.get(0), store)))
                    .findFirst()
                    .ifPresent(other -> report.accept(DUPLICATE_KEY.at(field, keyOf(field), other)));
        }
    }

    private static void checkStore(TypeModel type, Element store, Consumer<Finding> report) {
        String gives = store instanceof MethodModel method ? method.returnType() : ((FieldModel) store).type();
        if (store.has(Stored.class)) {
            report.accept(SHAPE.at(store, "is @Stored itself"));
        } else if (store instanceof MethodModel method
                && !method.parameterTypes().isEmpty()) {
            report.accept(SHAPE.at(store, "has parameters"));
        } else if (!isStoreType(type, gives)) {
            report.accept(SHAPE.at(store, "has the type " + Names.type(gives)));
        }
        List<FieldModel> fields = storedFields(type)
                .filter(field -> field.isStatic() == store.isStatic() || field.owner() == type)
                .filter(field -> !storesOf(field).isEmpty())
                .toList();
        if (!fields.isEmpty()
                && fields.stream()
                        .noneMatch(field -> field.owner() == type
                                || isSame(store, storesOf(field).get(0)))) {
            report.accept(
                    UNUSED.at(store, fields.get(0), storesOf(fields.get(0)).get(0)));
        }
    }

    private static boolean isStoreType(TypeModel user, String typeName) {
        if (typeName.equals(PropertyStore.class.getName()) || typeName.equals(Map.class.getName())) {
            return true;
        }
        TypeModel type = user.resolve(typeName);
        if (type == null) {
            // A class that the checker was not given may be anything. A primitive or an array is no store.
            return typeName.contains(".") && !typeName.endsWith("[]");
        }
        // Properties is a Map, but one that holds anything other than text can no longer be saved.
        return type.isA(PropertyStore.class) || (type.isA(Map.class) && !type.isA(Properties.class));
    }

    private static List<Element> nearestStores(TypeModel type, boolean isStatic) {
        List<TypeModel> owners = type.hierarchy().stream()
                .filter(owner -> declaredStores(owner).anyMatch(store -> store.isStatic() == isStatic))
                .toList();
        return owners.stream()
                .filter(owner -> owners.stream().noneMatch(other -> other != owner && other.isA(owner.name())))
                .flatMap(StoreRules::declaredStores)
                .filter(store -> store.isStatic() == isStatic)
                .sorted(Comparator.comparing(Element::toString))
                .toList();
    }

    private static Stream<Element> declaredStores(TypeModel type) {
        return Stream.<Element>concat(type.fields().stream(), type.methods().stream())
                .filter(member -> member.has(Store.class));
    }

    static Stream<FieldModel> storedFields(TypeModel type) {
        return type.hierarchy().stream()
                .flatMap(owner -> owner.fields().stream())
                .filter(StoreRules::isStored);
    }

    private static boolean isStored(FieldModel field) {
        return field.has(Stored.class) && !field.isFinal();
    }

    /** Tells whether the first field is inherited by the second's class, or declared earlier in it. */
    private static boolean comesBefore(FieldModel first, FieldModel second) {
        List<FieldModel> declared = second.owner().fields();
        return declared.indexOf(first) < declared.indexOf(second);
    }

    private static boolean isSame(Element store, Element inherited) {
        return store == inherited
                || (store instanceof MethodModel method && method.overridden().contains(inherited));
    }
}
