package com.example.samples;

import com.example.Sample;
import io.holdfast.cache.Cached;
import io.holdfast.cache.Lazy;
import io.holdfast.cache.Once;
import java.util.concurrent.TimeUnit;

public class Caching extends Sample {
    private String name;

    @Override
    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    @Lazy
    public String upper() {
        return name.toUpperCase();
    }

    @Once
    public int length() {
        return name.length();
    }

    @Cached(ttl = 1, unit = TimeUnit.DAYS)
    public char initial() {
        return name.charAt(0);
    }

    @Override
    public Sample used() {
        setName("Ada");
        upper();
        length();
        initial();
        return this;
    }
}
