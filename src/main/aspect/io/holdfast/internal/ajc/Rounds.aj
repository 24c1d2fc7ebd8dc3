package io.holdfast.internal.ajc;

import io.holdfast.internal.Woven;
import io.holdfast.internal.hidden.Constructible;
import io.holdfast.internal.hidden.Stateful;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * The workaround {@code early-parent}: it holds back the two hidden interfaces until ajc can add them safely.
 *
 * ajc applies all declarations over and over, in rounds, until nothing changes. Each mark below depends on one that is
 * declared after it, so each takes a round. A class is given TracksConstruction only once it is ReadyForConstruction, and
 * HasState one round later. The delay prevents two faults:
 *
 * - A parent that is declared in the first round reaches ajc's Java compiler, which then loses the other interfaces of
 *   the raw type.
 * - TracksConstruction includes HasState, so a class that needs both gains only one. ajc would list two interfaces in
 *   one order in the class and in the other in its generic signature, and Mockito cannot redefine such a class.
 *
 * The price is that a subclass that is woven before its superclass gets the hidden fields again. Its own are the ones used.
 */
public aspect Rounds {
    @Retention(RetentionPolicy.CLASS)
    public @interface Waiting {}

    @Retention(RetentionPolicy.CLASS)
    public @interface ReadyForConstruction {}

    @Retention(RetentionPolicy.CLASS)
    public @interface ReadyForState {}

    declare @type: (@ReadyForConstruction *) && !(@ReadyForState *) && !Stateful+: @ReadyForState;

    declare @type: (@Waiting *) && !(@ReadyForConstruction *): @ReadyForConstruction;

    declare @type: (@Woven *) && !(@Waiting *) && !is(InterfaceType) && !is(EnumType) && !Constructible+: @Waiting;
}
