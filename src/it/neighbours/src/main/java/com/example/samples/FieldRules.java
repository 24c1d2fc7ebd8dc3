package com.example.samples;

import com.example.Sample;
import io.holdfast.field.AccessorOnly;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;

public class FieldRules extends Sample {
    @AccessorOnly
    private String name;

    @WriteOnce
    private String code;

    @Monotonic
    private int revision;

    @Override
    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }

    public int getRevision() {
        return revision;
    }

    public void setRevision(int revision) {
        this.revision = revision;
    }

    @Override
    public Sample used() {
        setName("Ada");
        setCode("A-1");
        setRevision(3);
        return this;
    }
}
