package io.holdfast;

/** The order in which features meet on one call or one field access, outermost first. */
aspect Precedence {
    declare precedence:
        io.holdfast.internal.VerifierAspect,
        io.holdfast.internal.ConstructionAspect,
        io.holdfast.inherit.SuperEntryAspect,
        io.holdfast.forward.ForwardAspect,
        io.holdfast.lock.LockAspect,
        io.holdfast.init.InitAspect,
        io.holdfast.call.InterceptAspect,
        io.holdfast.call.RedirectAspect,
        io.holdfast.hook.HookAspect,
        io.holdfast.change.ChangeAspect,
        io.holdfast.lock.LockedWriteAspect,
        io.holdfast.freeze.FreezeAspect,
        io.holdfast.field.MonotonicAspect,
        io.holdfast.field.WriteOnceAspect,
        io.holdfast.cache.CacheAspect,
        io.holdfast.store.StoreAspect,
        io.holdfast.inherit.CallSuperAspect;
}
