package com.example.base;

import io.holdfast.cache.Lazy;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Freezable;
import io.holdfast.inherit.CallSuper;

public abstract class Entity<K> implements Freezable, Tracked, ObservableBean {
    @WriteOnce
    protected K id;

    @Monotonic
    public int version;

    @CallSuper
    public void save() {
        version++;
    }

    @Lazy
    public Object token() {
        return new Object();
    }
}
