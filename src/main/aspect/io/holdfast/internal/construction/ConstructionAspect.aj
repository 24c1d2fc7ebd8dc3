package io.holdfast.internal.construction;

import io.holdfast.internal.Woven;
import io.holdfast.internal.ajc.Rounds;
import io.holdfast.internal.hidden.AsksAboutConstruction;
import io.holdfast.internal.hidden.Constructible;
import io.holdfast.internal.hidden.WovenWithConstruction;
import io.holdfast.internal.state.StateAspect;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Tells {@link Construction} where construction and class initialization begin and end.
 *
 * A feature asks for it by putting {@link AsksAboutConstruction} on its annotation. One that works by type declares the
 * parent {@code TracksConstruction} on classes that are {@code @Rounds.ReadyForConstruction} and not yet Constructible, as
 * {@link StateAspect} shows. That brings the hidden state too.
 */
public aspect ConstructionAspect {
    public interface TracksConstruction extends Constructible, StateAspect.HasState {}

    declare parents: (@Rounds.ReadyForConstruction *) && !is(InterfaceType) && !is(EnumType) && !Constructible+
        && hasfield(@(io.holdfast.*.* && (@AsksAboutConstruction *)) !static !final * *)
        implements TracksConstruction;

    // Workaround private-members.
    declare parents: (@Rounds.ReadyForConstruction *) && !is(InterfaceType) && !is(EnumType) && !Constructible+
        && (hasmethod((!java..*
                && hasfield(@(io.holdfast.*.* && (@AsksAboutConstruction *)) private !static !final * *)).new(..))
            || hasmethod(!private * (!java..*
                && hasfield(@(io.holdfast.*.* && (@AsksAboutConstruction *)) private !static !final * *)).*(..)))
        implements TracksConstruction;

    // During construction this holds the object itself. With a flag, a clone that a constructor makes would stay under
    // construction for ever.
    @org.springframework.data.annotation.Transient
    private transient Object TracksConstruction.ajc$holdfast$phase;

    public Object TracksConstruction.ajc$holdfast$phase() {
        return ajc$holdfast$phase;
    }

    public void TracksConstruction.ajc$holdfast$phase(Object phase) {
        ajc$holdfast$phase = phase;
    }

    declare @type: TracksConstruction+ && !is(InterfaceType) && !(@Woven *): @Woven;

    declare @type: TracksConstruction+ && !is(InterfaceType) && !(@WovenWithConstruction *): @WovenWithConstruction;

    // The body of an enum constant is a subclass, where its construction ends.
    declare @type: java.lang.Enum+ && !(@Woven *) && hasmethod(* (@Woven Object+).values()): @Woven;

    /** One class's part in constructing an object. There is a step for each watched class, from the topmost down. */
    private pointcut step(Object created):
        (initialization((TracksConstruction+ && !is(InterfaceType)).new(..))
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
        if (copy != null) {
            Construction.dropCopied(copy);
        }
    }

    @SuppressAjWarnings
    before(): staticinitialization(@Woven Object+) {
        Construction.beginClass(thisJoinPointStaticPart);
    }

    @SuppressAjWarnings
    after() returning: staticinitialization(@Woven Object+) {
        Construction.endClass(thisJoinPointStaticPart);
    }
}
