package com.example.base;

import io.holdfast.forward.Forwardable;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.HashMap;
import java.util.Map;

public class Contact implements Forwardable, SetHook {
    @Store
    public final Map<String, Object> row = new HashMap<>();

    @Stored
    protected String city = "nowhere";

    @Override
    public void aroundSet(PropertyWrite write) {
        write.proceed(write.value().toString().strip());
    }
}
