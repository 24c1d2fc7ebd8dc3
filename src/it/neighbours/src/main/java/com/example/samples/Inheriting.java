package com.example.samples;

import com.example.Sample;

public class Inheriting extends Shape {
    private String name;

    @Override
    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    @Override
    public int corners() {
        return super.corners() + 4;
    }

    @Override
    public Sample used() {
        setName("Ada");
        corners();
        return this;
    }
}
