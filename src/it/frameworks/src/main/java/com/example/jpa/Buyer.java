package com.example.jpa;

import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

@Entity
public class Buyer implements Freezable, Forwardable {
    @Id
    @GeneratedValue
    private Long id;

    private String name;

    protected Buyer() {}

    public Buyer(String name) {
        this.name = name;
    }

    public Long getId() {
        return id;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }
}
