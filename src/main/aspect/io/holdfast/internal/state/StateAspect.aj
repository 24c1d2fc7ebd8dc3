package io.holdfast.internal.state;

import io.holdfast.internal.Woven;
import io.holdfast.internal.ajc.Rounds;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.hidden.KeepsState;
import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.hidden.WovenWithState;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Introduces the one hidden field that all features share.
 *
 * A feature asks for it by putting {@link KeepsState} on its annotation. One that works by type, such as Freezable,
 * says {@code declare parents: (@Rounds.ReadyForState *) && Freezable+ && !is(InterfaceType) && !is(EnumType) &&
 * !Stateful+ implements StateAspect.HasState}. Without {@code !Stateful+}, ajc would warn about a class that another
 * module has woven. For the other tests see the workarounds {@code early-parent} and {@code no-field-on-enum}.
 */
public aspect StateAspect {
    public interface HasState extends Stateful {}

    declare parents: (@Rounds.ReadyForState *) && !is(InterfaceType) && !is(EnumType) && !Stateful+
        && (hasfield(@(io.holdfast.*.* && (@KeepsState *)) !static !final * *)
            || hasmethod(@(io.holdfast.*.* && (@KeepsState *)) !static * *(..)))
        implements HasState;

    // Workaround private-members.
    declare parents: (@Rounds.ReadyForState *) && !is(InterfaceType) && !is(EnumType) && !Stateful+
        && (hasmethod((!java..* && (hasfield(@(io.holdfast.*.* && (@KeepsState *)) private !static !final * *)
                || hasmethod(@(io.holdfast.*.* && (@KeepsState *)) private !static * *(..)))).new(..))
            || hasmethod(!private * (!java..* && (hasfield(@(io.holdfast.*.* && (@KeepsState *)) private !static !final * *)
                || hasmethod(@(io.holdfast.*.* && (@KeepsState *)) private !static * *(..)))).*(..)))
        implements HasState;

    declare @type: (@Woven *) && Stateful+ && !is(InterfaceType) && !(@WovenWithState *): @WovenWithState;

    // ajc makes this public whatever it says here. Spring Data would map it although it is synthetic and transient.
    @org.springframework.data.annotation.Transient
    private transient volatile Object HasState.ajc$holdfast$state;

    public Object HasState.ajc$holdfast$peek() {
        return ajc$holdfast$state;
    }

    public Object HasState.ajc$holdfast$own() {
        return States.of(this);
    }

    @SuppressAjWarnings
    after(Object original) returning(Stateful copy): execution(!static * Stateful+.clone()) && this(original) {
        if (copy != null) {
            States.dropCopied(copy);
            Callbacks.cloned(original, copy);
        }
    }
}
