package io.holdfast.change.internal;

import io.holdfast.change.Deep;
import io.holdfast.change.Untracked;
import io.holdfast.internal.callback.FeatureCallbacks;
import io.holdfast.internal.callback.WithCallbacks;
import io.holdfast.internal.collection.CollectionWatcher;
import io.holdfast.internal.collection.Views;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.Rules;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

public final class DeepRules implements Rules, WithCallbacks {
    static final Rule NOT_WATCHED = new Rule(
            "deep-not-watched",
            "%s is @Deep, but nobody would be told of its changes. Put @Deep on an instance field of a Tracked class or an"
                    + " ObservableBean, and not together with @Untracked.");

    static final Rule TYPE = new Rule(
            "deep-type",
            "%s is @Deep, but the changes inside its type, %s, cannot be seen. Declare the field as one of the JDK's"
                    + " collection interfaces, such as List, or as a type that is Tracked or an ObservableBean.");

    static final Rule STORED = new Rule(
            "deep-stored", "%s is @Deep, but is a store or is kept in one, where it can change unseen. Remove @Deep.");

    public static final Rule NESTED = Rule.warning(
            "deep-nested",
            "%s is @Deep, but its elements are collections or arrays, and edits inside those are not seen. Replace such"
                    + " an element instead of editing it, or wrap it in a Tracked class with a @Deep field.");

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        for (FieldModel field : type.fields()) {
            if (!field.has(Deep.class)) {
                continue;
            }
            if (field.isStatic() || field.has(Untracked.class) || !ChangeRules.isWatched(type)) {
                report.accept(NOT_WATCHED.at(field));
            } else if (Views.isUnwatchable(field)) {
                report.accept(STORED.at(field));
            } else if (!Views.canServe(field) && !mayBeChild(field)) {
                report.accept(TYPE.at(field, Names.type(field.type())));
            }
        }
    }

    @Override
    public boolean mayAdvise(FieldModel field, boolean write, TypeModel named) {
        return field.has(Deep.class);
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        return type.fields().stream().anyMatch(field -> field.has(Deep.class));
    }

    @Override
    public FeatureCallbacks callbacks() {
        return new CollectionWatcher() {
            @Override
            public @Nullable EditReporter reporter(Field field) {
                return DeepField.of(field);
            }
        };
    }

    @Override
    public boolean advisesWrite(FieldModel field, TypeModel writer) {
        return field.has(Deep.class) && !field.isStatic();
    }

    @Override
    public boolean advisesRead(FieldModel field, TypeModel reader) {
        return advisesWrite(field, reader);
    }

    @Override
    public boolean advisesAround(FieldModel field, boolean write, TypeModel user) {
        return advisesWrite(field, user) && Views.canServe(field) && !(write && field.isFinal());
    }

    private static boolean mayBeChild(FieldModel field) {
        if (Names.isPrimitive(field.type()) || field.type().endsWith("[]")) {
            return false;
        }
        TypeModel held = field.owner().resolve(field.type());
        if (held == null || ChangeRules.isWatched(held) || held.name().equals(Object.class.getName())) {
            return true;
        }
        return held.isAbstract() && !held.isPlatform() && !held.isA(Iterable.class) && !held.isA(Map.class);
    }
}
