package io.holdfast.freeze.internal;

import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Immutable;
import io.holdfast.freeze.LazyInit;
import io.holdfast.freeze.Mutable;
import io.holdfast.freeze.Shallow;
import io.holdfast.freeze.internal.FreezeRules.WovenAsFreezable;
import io.holdfast.freeze.internal.FreezeRules.WovenAsImmutable;
import io.holdfast.freeze.internal.FreezeRules.WovenAsLazyInit;
import io.holdfast.internal.Woven;
import io.holdfast.internal.ajc.FieldAdvice;
import io.holdfast.internal.ajc.GenericFields;
import io.holdfast.internal.ajc.Proxies;
import io.holdfast.internal.ajc.Rounds;
import io.holdfast.internal.hidden.Constructible;
import io.holdfast.internal.construction.ConstructionAspect;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.state.StateAspect;
import io.holdfast.internal.hidden.Stateful;
import java.io.Serializable;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Enforces {@link Freezable} and {@link Immutable}. Reads of numbers, strings and the like are not matched. */
@Feature(FreezeRules.class)
aspect FreezeAspect extends FieldAdvice {
    declare @type: (Freezable+ || (@Immutable *)) && !is(InterfaceType) && !(@Woven *): @Woven;

    declare @type: (@Woven *) && Freezable+ && !(@WovenAsFreezable *): @WovenAsFreezable;

    declare @type: (@Woven *) && (@Immutable Object+) && !(@WovenAsImmutable *): @WovenAsImmutable;

    declare @type: (@Woven *) && (@LazyInit Object+) && !(@WovenAsLazyInit *): @WovenAsLazyInit;

    declare parents: (@Rounds.ReadyForState *) && Freezable+ && !is(InterfaceType) && !java.lang.Enum+ && !Stateful+
        implements StateAspect.HasState;

    declare parents: (@Rounds.ReadyForConstruction *) && (@Immutable *) && !is(InterfaceType) && !java.lang.Enum+
        && !Constructible+ implements ConstructionAspect.TracksConstruction;

    declare error: set(@(Shallow || Mutable) static * *):
        "{joinpoint.signature} is static, and freezing is about an object's own fields. Remove @Shallow or @Mutable, or"
        + " make the field final or @WriteOnce. [freeze-static]";

    declare error: set(@Shallow @Mutable !static * *):
        "{joinpoint.signature} is both @Shallow, which forbids reassigning it, and @Mutable, which allows that. Keep"
        + " one. [shallow-and-mutable]";

    declare error: set(@Shallow !@Mutable !static !final * *) && !write():
        "{joinpoint.signature} is @Shallow in a class that is never frozen, so it could still be reassigned. Make the"
        + " class Freezable or @Immutable, or the field final. [shallow-unguarded]";

    declare error: staticinitialization((@Immutable *) && is(InterfaceType)):
        "{joinpoint.signature.declaringType} is an interface, and its classes do not inherit @Immutable from it."
        + " Annotate the classes. [immutable-interface]";

    // Workaround missing-cast.
    static aspect ReplacedReads extends GenericFields.AnnotatedWith<Defensive> {}

    // Final fields too: a superclass's constructor may have frozen the object already.
    private pointcut write(): set(!@Mutable !static * (Freezable+ || (@Immutable Object+)).*) && !Proxies.inProxy();

    private pointcut containerRead():
        get(!@Mutable !@Shallow !static (Collection+ || Map+ || Optional) (Freezable+ || (@Immutable Object+)).*);

    // Workaround missing-cast. The JVM does not verify interface types, so only an Optional has to be private.
    private pointcut viewRead():
        (containerRead() && (get(final (is(InterfaceType)) *) || get(private final Optional *) || mappedRead()))
        || componentRead()
        || get(@Defensive !static * (Freezable+ || (@Immutable Object+)).*);

    // Not even reflection can assign a record's field, so its reads must look for a view, whatever its type.
    private pointcut componentRead():
        get(!@Mutable !@Shallow private !static (Collection+ || Map+ || Iterable || Object || Serializable)
            (java.lang.Record+ && (Freezable+ || (@Immutable Object+))).*);

    // Such a field may hold a collection that has to stay in it. See HibernateTypes.
    private pointcut mappedRead():
        get((is(InterfaceType)) *) && get(@(jakarta.persistence.* || javax.persistence.*) * *);

    // A plain Freezable is here because it may be the superclass of an immutable class.
    private pointcut deepRead():
        containerRead()
        || get(!@Mutable !@Shallow !static Freezable+ Freezable+.*)
        || get(!@Mutable !@Shallow !static
            (Object+ && !String && !Number+ && !Boolean && !Character && !java.time..*) (@Immutable Object+).*);

    /** The methods that a compiler may have generated for a freezable record. See {@link RecordMethods}. */
    private pointcut generated(Object self):
        execution(public final * (java.lang.Record+ && (Freezable+ || (@Immutable Object+))).*(..)) && this(self);

    protected pointcut aroundAdvisedFields(): viewRead();

    protected pointcut writesThatNeedTheTarget(): write() && set(!final * *);

    // The test is part of the pointcut, so that a permitted write does not even fetch the aspect.
    @SuppressAjWarnings
    before(Object target): write() && !LazyInitAspect.inGetter() && !beforeSuper() && target(target)
            && if(FrozenState.refusesWrites(target)) {
        RefusedWrites.refuse(target, thisJoinPointStaticPart);
    }

    @SuppressAjWarnings
    before(Object target): write() && LazyInitAspect.inGetter() && !LazyInitAspect.fill() && target(target)
            && if(FrozenState.refusesWrites(target)) {
        RefusedWrites.refuseInGetter(target, thisJoinPointStaticPart);
    }

    @SuppressAjWarnings
    before(Object target): deepRead() && target(target) {
        FrozenState.sealIfDue(target);
    }

    @SuppressAjWarnings
    Object around(Object target): viewRead() && target(target) {
        return FrozenViews.shownAt(thisJoinPointStaticPart, target, proceed(target));
    }

    @SuppressAjWarnings
    Object around(Object self): generated(self) && execution(int hashCode())
            && if(RecordMethods.isNeeded("hashCode", self, null)) {
        return RecordMethods.call("hashCode", self);
    }

    @SuppressAjWarnings
    Object around(Object self): generated(self) && execution(String toString())
            && if(RecordMethods.isNeeded("toString", self, null)) {
        return RecordMethods.call("toString", self);
    }

    @SuppressAjWarnings
    Object around(Object self, Object other): generated(self) && execution(boolean equals(Object)) && args(other)
            && if(RecordMethods.isNeeded("equals", self, other)) {
        return RecordMethods.call("equals", self, other);
    }

    // Workaround final-write. Where a final field may be replaced, so is the call of this advice: see FinalAssignments.
    @SuppressAjWarnings
    after(Object created) returning:
            initialization((@Immutable Object+).new(..)) && ConstructionAspect.outermost(created) {
        FrozenState.freezeConstructed(created);
    }
}
