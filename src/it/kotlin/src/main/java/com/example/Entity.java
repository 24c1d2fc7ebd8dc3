package com.example;

import io.holdfast.field.WriteOnce;

/** Kotlin extends this class, and this class uses Kotlin's. */
public class Entity {
    @WriteOnce
    public long id;

    public static void move(Address address) {
        address.setStreet("High Street");
    }
}
