package io.holdfast.forward.internal;

import io.holdfast.internal.callback.FeatureCallbacks;

/** Makes Holdfast's own work on a forwarded object act on its survivor. */
final class ForwardCallbacks implements FeatureCallbacks.Resolver {
    @Override
    public Object resolve(Object target) {
        return ForwardLink.resolve(target, null);
    }
}
