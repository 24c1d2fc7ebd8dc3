package io.holdfast;

/** The order in which features meet on one call or one field access, outermost first. */
aspect Precedence {
    declare precedence:
        io.holdfast.internal.VerifierAspect,
        io.holdfast.reactive.internal.AftermathAspect,
        io.holdfast.internal.construction.ConstructionAspect,
        io.holdfast.inherit.internal.SuperEntryAspect,
        io.holdfast.forward.internal.ForwardAspect,
        io.holdfast.lock.internal.LockAspect,
        io.holdfast.init.internal.InitAspect,
        io.holdfast.call.internal.InterceptAspect,
        io.holdfast.call.internal.RedirectAspect,
        io.holdfast.hook.internal.HookAspect,
        io.holdfast.internal.collection.CollectionAspect,
        io.holdfast.change.internal.DeepAspect,
        io.holdfast.change.internal.ChangeAspect,
        io.holdfast.lock.internal.LockedWriteAspect,
        io.holdfast.freeze.internal.FreezeAspect,
        io.holdfast.cache.internal.CacheAspect,
        io.holdfast.freeze.internal.LazyInitAspect,
        io.holdfast.field.internal.MonotonicAspect,
        io.holdfast.field.internal.WriteOnceAspect,
        io.holdfast.store.internal.StoreAspect,
        io.holdfast.reactive.internal.ReactiveAspect,
        io.holdfast.inherit.internal.CallSuperAspect;
}
