package com.example.jpa;

import io.holdfast.freeze.Freezable;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

@Entity
public class Item implements Freezable {
    @Id
    @GeneratedValue
    private Long id;

    private int quantity = 1;

    public void addOne() {
        quantity++;
    }
}
