package com.example.jpa;

import io.holdfast.freeze.Immutable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.OrderColumn;
import java.util.ArrayList;
import java.util.List;

@Entity
@Immutable
public class Tariff {
    @Embeddable
    @Immutable
    public record Price(int cents, String currency) {}

    @Id
    @GeneratedValue
    private Long id;

    private Price price;

    @ElementCollection
    @OrderColumn
    private List<String> zones = new ArrayList<>();

    protected Tariff() {}

    public Tariff(Price price, List<String> zones) {
        this.price = price;
        this.zones.addAll(zones);
    }

    public Long getId() {
        return id;
    }

    public Price getPrice() {
        return price;
    }

    public void setPrice(Price price) {
        this.price = price;
    }

    public List<String> getZones() {
        return zones;
    }
}
