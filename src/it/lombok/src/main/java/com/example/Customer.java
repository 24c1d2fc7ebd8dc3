package com.example;

import io.holdfast.change.Tracked;
import io.holdfast.field.AccessorOnly;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Freezable;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import lombok.Data;

@Data
public class Customer implements Freezable, Tracked, SetHook {
    @WriteOnce
    private long id;

    @Monotonic
    private int visits;

    @AccessorOnly
    private String name;

    @Override
    public void aroundSet(PropertyWrite write) {
        write.proceed(write.value() instanceof String text ? text.strip() : write.value());
    }
}
