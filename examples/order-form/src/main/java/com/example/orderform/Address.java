package com.example.orderform;

import io.holdfast.change.Tracked;
import io.holdfast.reactive.Reactive;

@Reactive
final class Address implements Tracked {
    private String country = "UK";

    void setCountry(String country) {
        this.country = country;
    }

    boolean isAbroad() {
        return !country.equals("UK");
    }
}
