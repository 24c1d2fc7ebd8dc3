package com.example.samples;

import com.example.Sample;
import io.holdfast.forward.Forwardable;

public class Forwarding extends Sample implements Forwardable {
    private String name;

    @Override
    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    @Override
    public Sample used() {
        setName("Ada");
        return this;
    }
}
