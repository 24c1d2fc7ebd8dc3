package com.example.json;

import io.holdfast.field.WriteOnce;

/** An entity whose id is null until it is saved, and comes back with every form. */
public class Pet {
    @WriteOnce(allowSame = true, ignoreNull = true)
    private Integer id;

    private String name;

    public Integer getId() {
        return id;
    }

    public void setId(Integer id) {
        this.id = id;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }
}
