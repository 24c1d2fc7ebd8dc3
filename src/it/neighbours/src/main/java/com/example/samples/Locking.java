package com.example.samples;

import com.example.Sample;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;

@Guarded
public class Locking extends Sample {
    private String name;

    @Reads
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

    @Reads
    @Override
    public boolean equals(Object other) {
        return super.equals(other);
    }

    @Reads
    @Override
    public int hashCode() {
        return super.hashCode();
    }
}
