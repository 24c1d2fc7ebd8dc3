package io.holdfast.field.internal;

import io.holdfast.field.AccessorOnly;
import io.holdfast.internal.Woven;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Enforces {@link AccessorOnly}.
 *
 * A pointcut cannot compare a method's name or class with a field's. So ajc refuses all code but the accessors,
 * constructors and initializers of classes that have some such field, and the checker and the advice refuse the rest.
 */
@Feature(AccessorOnlyRules.class)
aspect AccessorOnlyAspect {
    @Retention(RetentionPolicy.CLASS)
    public @interface Owner {}

    // Workarounds private-members and record-components.
    declare @type: (@Woven *) && !(@Owner Object+)
        && (hasfield(@AccessorOnly static * *) || (!java.lang.Record+ && hasfield(@AccessorOnly * *))
        || hasmethod((!java..* && (hasfield(@AccessorOnly static * *)
            || (!java.lang.Record+ && hasfield(@AccessorOnly * *)))).new(..))
        || hasmethod(!private * (!java..* && (hasfield(@AccessorOnly static * *)
            || (!java.lang.Record+ && hasfield(@AccessorOnly * *)))).*(..))): @Owner;

    // A message can quote the field's name but not capitalize it, so only the checker and the advice name the accessors.
    declare error: use() && !inPossibleAccessor() && !inOwnersInitialization():
        "{joinpoint.signature} is @AccessorOnly, and this code is not its getter getX() or isX(), its setter"
        + " setX(value), or a constructor or initializer of its class. Call the accessor, also from a lambda or a nested"
        + " class. [accessor-only]";

    declare error: set(@AccessorOnly !static * java.lang.Record+.*):
        "{joinpoint.signature} is a record component, which the record's own methods read directly, so @AccessorOnly"
        + " cannot hold. Use a class, or remove the annotation. [accessor-only-record]";

    private pointcut use():
        (get(@AccessorOnly * *) || set(@AccessorOnly * *))
        && !get(!static * java.lang.Record+.*) && !set(!static * java.lang.Record+.*);

    private pointcut inPossibleAccessor():
        (withincode(!void (@Owner Object+).get*())
            || withincode((boolean || Boolean) (@Owner Object+).is*())
            || withincode(* (@Owner Object+).set*(*)))
        && !withincode(* get()) && !withincode(* is()) && !withincode(* set(*));

    // A lambda's body is a method of its own. What is in no method and no constructor is a static initializer.
    private pointcut inOwnersInitialization():
        withincode((@Owner Object+).new(..))
        || (within(@Owner Object+) && !withincode(* *(..)) && !withincode(new(..)));

    @SuppressAjWarnings
    before(): use() {
        AccessorOnlyUse.verify(thisJoinPointStaticPart, thisEnclosingJoinPointStaticPart);
    }
}
