package com.example.boot;

import io.holdfast.cache.Lazy;

/** A bean that declares no interface. */
public class Stock {
    private int counts;

    @Lazy
    public int count() {
        return ++counts;
    }
}
