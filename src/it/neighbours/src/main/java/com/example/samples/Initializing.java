package com.example.samples;

import com.example.Sample;
import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;

public class Initializing extends Sample {
    private String name;

    @Override
    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    @Initializer
    public void start() {
        setName("Ada");
    }

    @RequiresInit
    public int length() {
        return name.length();
    }

    @Override
    public Sample used() {
        start();
        length();
        return this;
    }
}
