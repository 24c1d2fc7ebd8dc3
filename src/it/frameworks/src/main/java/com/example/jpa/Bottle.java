package com.example.jpa;

import io.holdfast.change.Tracked;
import io.holdfast.reactive.Reactive;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

@Entity
@Reactive
public class Bottle implements Tracked {
    @Id
    @GeneratedValue
    private Long id;

    private int volume = 5;

    public void pour() {
        volume--;
    }

    public int volume() {
        return volume;
    }
}
