package com.example;

import io.holdfast.freeze.Freezable;
import javax.persistence.Entity;
import javax.persistence.GeneratedValue;
import javax.persistence.Id;

@Entity
public class Buyer implements Freezable {
    @Id
    @GeneratedValue
    private Long id;

    private String name = "Ada";

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }
}
