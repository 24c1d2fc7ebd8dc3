package com.example.samples;

import com.example.Sample;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;

public class Watching extends Sample implements ObservableBean, Tracked {
    private String name;

    @Override
    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    @Derived
    public String getGreeting() {
        return "Hello, " + name;
    }

    @Override
    public Sample used() {
        setName("Ada");
        return this;
    }
}
