package com.example;

import io.holdfast.freeze.Immutable;
import java.util.ArrayList;
import java.util.List;
import javax.persistence.ElementCollection;
import javax.persistence.Entity;
import javax.persistence.GeneratedValue;
import javax.persistence.Id;
import javax.persistence.OrderColumn;

@Entity
@Immutable
public class Tariff {
    @Id
    @GeneratedValue
    private Long id;

    @ElementCollection
    @OrderColumn
    private List<String> zones = new ArrayList<>();

    protected Tariff() {}

    public Tariff(List<String> zones) {
        this.zones.addAll(zones);
    }

    public Long getId() {
        return id;
    }

    public List<String> getZones() {
        return zones;
    }
}
