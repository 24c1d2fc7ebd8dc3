package com.example.samples;

import com.example.Sample;
import io.holdfast.inherit.CallSuper;
import io.holdfast.inherit.MustOverride;
import io.holdfast.inherit.RequiresConstructor;

@RequiresConstructor({})
public abstract class Shape extends Sample {
    @CallSuper
    @MustOverride
    public int corners() {
        return 0;
    }
}
