package io.holdfast.field.internal;

import io.holdfast.field.AccessorOnly;
import io.holdfast.internal.callback.FeatureCallbacks;
import io.holdfast.internal.callback.WithCallbacks;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.Accessor;
import io.holdfast.internal.model.Code;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.Rules;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

public final class AccessorOnlyRules implements Rules, WithCallbacks {
    static final Rule OUTSIDE = new Rule(
            "accessor-only",
            "%s is @AccessorOnly, and this code is not %s, or a constructor or initializer of its class. Call the"
                    + " accessor, also from a lambda or a nested class.");

    static final Rule RECORD = new Rule(
            "accessor-only-record",
            "%s is a record component, which the record's own methods read directly, so @AccessorOnly cannot hold. Use"
                    + " a class, or remove the annotation.");

    static final Rule CONSTANT = new Rule(
            "accessor-only-constant",
            "%s is a constant, which the compiler copies to where it is read, so @AccessorOnly cannot see its uses."
                    + " Assign it in a constructor or an initializer block.");

    /** Tells whether this code may read and write an annotated field. */
    static boolean allows(FieldModel field, Code holder) {
        MethodModel method = holder.method();
        return holder.type() == field.owner()
                && holder.kind() != Code.Kind.LAMBDA
                && (method == null || method.name().equals(MethodModel.CONSTRUCTOR) || isAccessorOf(field, method));
    }

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        for (FieldModel field : type.fields()) {
            if (field.has(AccessorOnly.class) && isRecordComponent(field)) {
                report.accept(RECORD.at(field));
            } else if (field.has(AccessorOnly.class) && field.isConstant()) {
                report.accept(CONSTANT.at(field));
            }
        }
    }

    @Override
    public FeatureCallbacks callbacks() {
        return new AccessorOnlyCallbacks();
    }

    @Override
    public boolean mayAdvise(FieldModel field, boolean write, TypeModel named) {
        return field.has(AccessorOnly.class);
    }

    @Override
    public boolean advisesWrite(FieldModel field, TypeModel writer) {
        return isRestricted(field);
    }

    @Override
    public boolean advisesRead(FieldModel field, TypeModel reader) {
        return isRestricted(field);
    }

    @Override
    public boolean advisesAround(FieldModel field, boolean write, TypeModel user) {
        return false;
    }

    /** Judges one read or write of a field. Only the checker sees instructions, so only it asks. */
    public static void checkUse(FieldModel field, Code holder, Consumer<Finding> report) {
        if (isRestricted(field) && !allows(field, holder)) {
            report.accept(OUTSIDE.at(field, accessorsOf(field)));
        }
    }

    /** Names the field's accessors as its class declares them, or else as it would have to. */
    static String accessorsOf(FieldModel field) {
        String name = field.name();
        boolean flag = field.type().equals("boolean");
        String property = flag && name.length() > 2 && name.startsWith("is") && Character.isUpperCase(name.charAt(2))
                ? name.substring(2)
                : Character.toUpperCase(name.charAt(0)) + name.substring(1);
        String getter = "its getter " + declared(field, 0).orElse((flag ? "is" : "get") + property + "()");
        String setter = declared(field, 1).orElse("set" + property + Names.parameters(List.of(field.type())));
        return field.isFinal() ? getter : getter + ", its setter " + setter;
    }

    private static Optional<String> declared(FieldModel field, int parameters) {
        return field.owner().methods().stream()
                .filter(method -> method.parameterTypes().size() == parameters && isAccessorOf(field, method))
                .min(MethodModel.ORDER)
                .map(method -> method.name() + Names.parameters(method.parameterTypes()));
    }

    private static boolean isRestricted(FieldModel field) {
        return field.has(AccessorOnly.class) && !isRecordComponent(field);
    }

    private static boolean isRecordComponent(FieldModel field) {
        return !field.isStatic() && field.owner().isA(Record.class);
    }

    /** A fluent accessor does not count: ajc could not tell it from any other method, and would have to pass them all. */
    private static boolean isAccessorOf(FieldModel field, MethodModel method) {
        Accessor accessor = Accessor.of(method);
        return accessor != null
                && !accessor.property().equals(method.name())
                && (accessor.field() == field || accessor.property().equals(field.name()));
    }
}
