package com.example.samples;

import com.example.Sample;
import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;

public class Hooking extends Sample implements GetHook, SetHook {
    private String name;

    @Override
    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    @Override
    public Object aroundGet(PropertyRead read) {
        return read.proceed();
    }

    @Override
    public void aroundSet(PropertyWrite write) {
        write.proceed(write.value());
    }

    @Override
    public Sample used() {
        setName("Ada");
        return this;
    }
}
