package com.example;

import io.holdfast.freeze.Freezable;
import javax.persistence.Entity;
import javax.persistence.GeneratedValue;
import javax.persistence.Id;

@Entity
public class Item implements Freezable {
    @Id
    @GeneratedValue
    private Long id;

    private int quantity;

    public void addOne() {
        quantity++;
    }
}
