package io.holdfast;

/**
 * The order in which features meet on one call or one field access, outermost first.
 *
 * For example, a get hook runs even when @Lazy answers from its cache, because HookAspect comes before CacheAspect.
 */
aspect Precedence {
    declare precedence:
        // Refuses to construct an object of a misused class.
        io.holdfast.internal.VerifierAspect,
        // Fires the events of other beans' computed getters, once a write is complete.
        io.holdfast.reactive.internal.AftermathAspect,
        io.holdfast.internal.construction.ConstructionAspect,
        // Notes that a super method was called, before any feature can answer in its place.
        io.holdfast.inherit.internal.SuperEntryAspect,
        io.holdfast.forward.internal.ForwardAspect,
        // A method takes the lock, requires initialization, runs its interceptors, is redirected, and runs its hook.
        io.holdfast.lock.internal.LockAspect,
        io.holdfast.init.internal.InitAspect,
        io.holdfast.call.internal.InterceptAspect,
        io.holdfast.call.internal.RedirectAspect,
        io.holdfast.hook.internal.HookAspect,
        // A write copies a watched collection. It is tracked and fires events last, and only if nothing below refused it.
        io.holdfast.internal.collection.CollectionAspect,
        io.holdfast.change.internal.DeepAspect,
        io.holdfast.change.internal.ChangeAspect,
        // May the object be written? It must be locked, and not frozen.
        io.holdfast.lock.internal.LockedWriteAspect,
        io.holdfast.freeze.internal.FreezeAspect,
        // A kept result answers the call, and then nothing below runs.
        io.holdfast.cache.internal.CacheAspect,
        // Lets a getter fill a field of a frozen object.
        io.holdfast.freeze.internal.LazyInitAspect,
        // Checks of the new value. They come before @WriteOnce, so that a refused value does not spend the one write.
        io.holdfast.field.internal.MonotonicAspect,
        io.holdfast.field.internal.WriteOnceAspect,
        // The write itself: to a store, or to a field that computed results depend on.
        io.holdfast.store.internal.StoreAspect,
        io.holdfast.reactive.internal.ReactiveAspect,
        // Runs the method's body, and judges its super call.
        io.holdfast.inherit.internal.CallSuperAspect;
}
