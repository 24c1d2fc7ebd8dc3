package io.holdfast.internal;

/**
 * Keeps ajc from writing classes that fail verification.
 *
 * Where a field of type T is used through a subclass that binds T, ajc gives the join point the bound type and leaves
 * out the cast that around advice then needs. No pointcut tells such a use from others, but the field is never private
 * or primitive.
 */
public aspect GenericFieldAspect {
    /*
     * Nothing mends a read, so the subclass is refused. A feature with around advice on reads declares both marks on a
     * class with such a field. To ajc a type variable is a type without a package, and an inherited field has its bound
     * type, so a subclass that binds it has only the inherited mark. Neither mark may depend on the other, since ajc
     * declares them in no fixed order.
     */
    public interface InheritsTypeVariable {}

    public @interface HasTypeVariable {}

    declare error: staticinitialization(InheritsTypeVariable+ && !is(InterfaceType) && !(@HasTypeVariable Object+)):
        "{joinpoint.signature.declaringType} binds the type variable of a non-private field whose reads Holdfast must"
        + " replace, and ajc cannot weave the uses of such a field. Make the field private, and add accessors."
        + " [generic-field]";

    /** A write that around advice can be inlined into. Any other needs a closure, which casts its arguments. */
    public pointcut surelyErased():
        set(private * *) || set(static * *)
        || set((boolean || byte || char || short || int || long || float || double) *);
}
