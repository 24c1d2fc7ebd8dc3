package io.holdfast.internal;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Tells {@link Construction} where construction and class initialization begin and end.
 *
 * A feature asks for it with {@code declare parents: (@ConstructionAspect.Ready *) && ... && !is(InterfaceType) &&
 * !is(EnumType) && !Constructible+ implements ConstructionAspect.Watched}, for the reasons that {@link StateAspect}
 * gives. That brings its field too.
 */
public aspect ConstructionAspect {
    public interface Watched extends Constructible, StateAspect.Holder {}

    @Retention(RetentionPolicy.CLASS)
    public @interface Ready {}

    // The object itself, not a flag, so that a clone made inside a constructor does not stay under construction.
    private transient Object Watched.holdfast$phase;

    public Object Watched.holdfast$phase() {
        return holdfast$phase;
    }

    public void Watched.holdfast$phase(Object phase) {
        holdfast$phase = phase;
    }

    declare @type: Watched+ && !is(InterfaceType) && !(@Woven *): @Woven;

    // The body of an enum constant is a subclass, where its construction ends.
    declare @type: java.lang.Enum+ && !(@Woven *) && hasmethod(* (@Woven Object+).values()): @Woven;

    private pointcut step(Object created):
        (initialization((Watched+ && !is(InterfaceType)).new(..))
            || initialization(((@Woven Object+) && java.lang.Enum+).new(..)))
        && this(created);

    /** The outermost constructor of a watched object. Its construction is over when this returns. */
    public pointcut outermost(Object created):
        step(created) && if(Construction.isOutermost(created, thisJoinPointStaticPart));

    @SuppressAjWarnings
    before(Object created): step(created) {
        Construction.begin(created);
    }

    @SuppressAjWarnings
    after(Object created) returning: step(created) {
        Construction.endStep(created, thisJoinPointStaticPart);
    }

    @SuppressAjWarnings
    after() returning(Constructible copy): execution(* Constructible+.clone()) {
        Construction.dropCopied(copy);
    }

    @SuppressAjWarnings
    before(): staticinitialization(@Woven Object+) {
        Construction.begin(JoinPoints.within(thisJoinPointStaticPart));
    }

    @SuppressAjWarnings
    after() returning: staticinitialization(@Woven Object+) {
        Construction.end(JoinPoints.within(thisJoinPointStaticPart));
    }
}
