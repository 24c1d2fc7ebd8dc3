package io.holdfast.lock.internal;

import io.holdfast.internal.Woven;
import io.holdfast.internal.ajc.Proxies;
import io.holdfast.internal.ajc.Returns;
import io.holdfast.internal.ajc.Rounds;
import io.holdfast.internal.hidden.Constructible;
import io.holdfast.internal.construction.ConstructionAspect;
import io.holdfast.internal.rule.Feature;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;
import io.holdfast.lock.Unguarded;
import io.holdfast.lock.Writes;
import io.holdfast.lock.internal.LockRules.WovenAsGuarded;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Holds the lock of a {@link Guarded} object around its methods.
 *
 * Lambda bodies are not matched: one that runs inside a method is under that method's lock, and one that runs later is
 * as much an outsider as any other code.
 */
aspect LockAspect {
    declare @type: (@Guarded Object+) && !(@Woven *): @Woven;

    declare @type: (@Woven *) && (@Guarded Object+) && !(@WovenAsGuarded *): @WovenAsGuarded;

    declare parents: (@Rounds.ReadyForConstruction *) && (@Guarded Object+) && !is(InterfaceType) && !is(EnumType)
        && !Constructible+ implements ConstructionAspect.TracksConstruction;

    declare error: staticinitialization((@Guarded Object+) && is(InterfaceType)):
        "{joinpoint.signature.declaringType} is an interface, and classes do not inherit @Guarded from one. Put it on"
        + " the implementing classes. [guarded-interface]";

    declare error: execution(@Reads !static * *(..)) && !execution(* (@Guarded Object+).*(..)):
        "{joinpoint.signature} is @Reads, but its type is not a @Guarded class, so there is no lock to share. Put"
        + " @Guarded on the class, or remove @Reads. [reads-unguarded]";

    declare error: execution(@Reads static * *(..)):
        "{joinpoint.signature} is static, and only objects have a lock to share. Remove static or @Reads."
        + " [reads-static]";

    declare error: execution(@Writes !static * *(..)) && !execution(* (@Guarded Object+).*(..)):
        "{joinpoint.signature} is @Writes, but its type is not a @Guarded class, so there is no lock to take. Put"
        + " @Guarded on the class, or remove @Writes. [writes-unguarded]";

    declare error: execution(@(Writes || Unguarded) static * *(..)):
        "{joinpoint.signature} is static, and only objects have a lock. Remove static, or the @Writes or @Unguarded."
        + " [locking-static]";

    declare error: execution(@Reads @(Writes || Unguarded) * *(..)) || execution(@Writes @Unguarded * *(..)):
        "{joinpoint.signature} has more than one of @Reads, @Writes and @Unguarded. Keep one. [locking-conflict]";

    private pointcut method():
        execution(!static !synthetic * ((@Guarded Object+) && !is(InterfaceType)).*(..))
        && !execution(* ajc$holdfast$*(..)) && !Proxies.passesOn();

    private pointcut reader(): method() && execution(@Reads * *(..));

    private pointcut unmarked(): method() && execution(!@Reads !@Writes !@Unguarded !private * *(..)) && !reader();

    /** A method of one of Holdfast's interfaces, such as a hook, which runs inside readers and writers alike. */
    // Workaround annotated-declaring-type.
    private pointcut callback(): execution(* ((@Feature *) && is(InterfaceType)).*(..));

    private pointcut writer(): (unmarked() && !callback()) || (method() && execution(@Writes !@Reads * *(..)));

    private pointcut asItsCaller(): unmarked() && callback();

    /*
     * Before and after advice leave the body in its own method, where around advice would move it. The after advice comes
     * first, which puts it inside the before advice, so that a refused call releases nothing.
     */
    @SuppressAjWarnings
    after(Object self): reader() && !Returns.untidy() && this(self) {
        ObjectLock.leave(self, true);
    }

    @SuppressAjWarnings
    after(Object self): writer() && !Returns.untidy() && this(self) {
        ObjectLock.leave(self, false);
    }

    @SuppressAjWarnings
    after(Object self): asItsCaller() && !Returns.untidy() && this(self) {
        ObjectLock.leave(self, ObjectLock.isReader(self));
    }

    @SuppressAjWarnings
    before(Object self): reader() && !Returns.untidy() && this(self) {
        ObjectLock.enter(self, thisJoinPointStaticPart, true);
    }

    @SuppressAjWarnings
    before(Object self): writer() && !Returns.untidy() && this(self) {
        ObjectLock.enter(self, thisJoinPointStaticPart, false);
    }

    @SuppressAjWarnings
    before(Object self): asItsCaller() && !Returns.untidy() && this(self) {
        ObjectLock.enter(self, thisJoinPointStaticPart, ObjectLock.isReader(self));
    }

    // Workaround operands-at-return.
    @SuppressAjWarnings
    Object around(Object self): reader() && Returns.untidy() && this(self) {
        boolean reads = true;
        ObjectLock.enter(self, thisJoinPointStaticPart, reads);
        try {
            return proceed(self);
        } finally {
            ObjectLock.leave(self, reads);
        }
    }

    @SuppressAjWarnings
    Object around(Object self): writer() && Returns.untidy() && this(self) {
        boolean reads = false;
        ObjectLock.enter(self, thisJoinPointStaticPart, reads);
        try {
            return proceed(self);
        } finally {
            ObjectLock.leave(self, reads);
        }
    }

    @SuppressAjWarnings
    Object around(Object self): asItsCaller() && Returns.untidy() && this(self) {
        boolean reads = ObjectLock.isReader(self);
        ObjectLock.enter(self, thisJoinPointStaticPart, reads);
        try {
            return proceed(self);
        } finally {
            ObjectLock.leave(self, reads);
        }
    }

    // This comes last, so that it runs inside the lock, and the original's own set-up has ended.
    @SuppressAjWarnings
    Object around(): method() && execution(Object+ clone()) {
        Runnable end = Cloning.begin();
        try {
            return proceed();
        } finally {
            end.run();
        }
    }
}
