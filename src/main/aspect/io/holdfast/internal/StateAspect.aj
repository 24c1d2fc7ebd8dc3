package io.holdfast.internal;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Introduces the one hidden field that all features share.
 *
 * A feature asks for it with {@code declare parents: (@StateAspect.Ready *) && ... && !is(InterfaceType) &&
 * !is(EnumType) && !Stateful+ implements StateAspect.Holder}. A parent on an interface breaks its lambdas and can crash
 * ajc, one on an enum is an error, and naming a class that another module has woven draws a warning.
 */
public aspect StateAspect {
    public interface Holder extends Stateful {}

    @Retention(RetentionPolicy.CLASS)
    public @interface Ready {}

    @Retention(RetentionPolicy.CLASS)
    public @interface Waiting {}

    /*
     * ajc goes through all declarations in rounds, and these three, in this order, take one round each. The delay
     * serves twice. A parent that comes early reaches ajc's Java compiler, which then loses the other interfaces of a
     * raw type. And Holder must wait for Watched, which includes it, so that a class gains one interface only: ajc lists
     * two in one order in the class and in the other in its generic signature, and Mockito then cannot redefine it.
     * The price is that a subclass that is woven before its superclass gets the field again. Its own is the one used.
     */
    declare @type: (@ConstructionAspect.Ready *) && !(@Ready *) && !Stateful+: @Ready;

    declare @type: (@Waiting *) && !(@ConstructionAspect.Ready *): @ConstructionAspect.Ready;

    declare @type: (@Woven *) && !(@Waiting *) && !is(InterfaceType) && !is(EnumType) && !Constructible+: @Waiting;

    // ajc makes this public whatever it says here. Being transient keeps it from JSON, JPA and serialization.
    private transient volatile State Holder.holdfast$state;

    public State Holder.holdfast$peek() {
        return holdfast$state;
    }

    public State Holder.holdfast$own() {
        return States.of(this);
    }

    @SuppressAjWarnings
    after() returning(Stateful copy): execution(* Stateful+.clone()) {
        States.dropCopied(copy);
    }
}
