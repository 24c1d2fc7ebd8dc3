package com.example.data;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Owner {
    @Id
    private String name;

    private boolean admin;

    protected Owner() {}

    public Owner(String name, boolean admin) {
        this.name = name;
        this.admin = admin;
    }
}
