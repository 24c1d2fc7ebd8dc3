package io.holdfast.internal.ajc;

import io.holdfast.internal.Woven;
import java.lang.annotation.Annotation;

/**
 * The workaround {@code missing-cast}: it keeps ajc from writing classes that fail verification.
 *
 * Where a field of type T is used through a subclass that binds T, ajc gives the join point the bound type and leaves
 * out the cast that around advice then needs. No pointcut tells such a use from others, but the field is never private
 * or primitive.
 *
 * For a write, a closure supplies the missing cast: see {@link #needsNoCast}. A read has no such workaround, so a subclass
 * that binds T is a compile error. A feature with around advice on reads asks for that error by extending one of the
 * three aspects below.
 */
public aspect GenericFields {
    /*
     * A class with such a field gets both marks. To ajc a type variable is a type without a package, and an inherited field
     * has its bound type, so a subclass that binds it has only the inherited mark. Neither mark may depend on the other,
     * since ajc declares them in no fixed order.
     */
    public interface InheritsTypeVariable {}

    public @interface HasTypeVariable {}

    declare error: staticinitialization(InheritsTypeVariable+ && !is(InterfaceType) && !(@HasTypeVariable Object+)):
        "{joinpoint.signature.declaringType} binds the type variable of a non-private field whose reads Holdfast must"
        + " replace, and ajc cannot weave the uses of such a field. Make the field private, and add accessors."
        + " [generic-field]";

    /** A write that around advice can be inlined into. Any other needs a closure, which casts its arguments. */
    public pointcut needsNoCast():
        set(private * *) || set(static * *)
        || set((boolean || byte || char || short || int || long || float || double) *);

    /** For the fields of a type and its subtypes. */
    public abstract static aspect AllOf<Owner> {
        declare parents: (@Woven *) && Owner+ && !is(InterfaceType) && !is(FinalType) && !is(EnumType)
            && !InheritsTypeVariable+ && hasfield(!private !static (!*..*.* && Object+
                && !(boolean[] || byte[] || char[] || short[] || int[] || long[] || float[] || double[])) *)
            implements InheritsTypeVariable;

        declare @type: (@Woven *) && Owner+ && !is(InterfaceType) && !java.lang.Record+ && !(@HasTypeVariable *)
            && hasfield(!private !static (!*..*.* && Object+
                && !(boolean[] || byte[] || char[] || short[] || int[] || long[] || float[] || double[])) *):
            @HasTypeVariable;
    }

    /** For the public fields of a type and its subtypes, unless they have an annotation. */
    public abstract static aspect PublicOf<Owner, Exempt extends Annotation> {
        declare parents: (@Woven *) && Owner+ && !is(InterfaceType) && !is(FinalType) && !is(EnumType)
            && !InheritsTypeVariable+ && hasfield(!@Exempt public !static (!*..*.* && Object+
                && !(boolean[] || byte[] || char[] || short[] || int[] || long[] || float[] || double[])) *)
            implements InheritsTypeVariable;

        declare @type: (@Woven *) && Owner+ && !is(InterfaceType) && !java.lang.Record+ && !(@HasTypeVariable *)
            && hasfield(!@Exempt public !static (!*..*.* && Object+
                && !(boolean[] || byte[] || char[] || short[] || int[] || long[] || float[] || double[])) *):
            @HasTypeVariable;
    }

    /** For the fields with an annotation. */
    public abstract static aspect AnnotatedWith<A extends Annotation> {
        declare parents: (@Woven *) && !is(InterfaceType) && !is(FinalType) && !is(EnumType)
            && !InheritsTypeVariable+ && hasfield(@A !private !static (!*..*.* && Object+
                && !(boolean[] || byte[] || char[] || short[] || int[] || long[] || float[] || double[])) *)
            implements InheritsTypeVariable;

        declare @type: (@Woven *) && !is(InterfaceType) && !java.lang.Record+ && !(@HasTypeVariable *)
            && hasfield(@A !private !static (!*..*.* && Object+
                && !(boolean[] || byte[] || char[] || short[] || int[] || long[] || float[] || double[])) *):
            @HasTypeVariable;
    }
}
