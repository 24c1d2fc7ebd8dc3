package com.example.jpa;

import io.holdfast.change.Deep;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

@Entity
@Reactive
public class Crate implements Tracked, ObservableBean {
    @Id
    @GeneratedValue
    private Long id;

    @Deep
    @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
    private List<Bottle> bottles = new ArrayList<>();

    @Deep
    @ElementCollection
    private Set<String> labels = new HashSet<>();

    @Deep
    @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL)
    private Bottle sample = new Bottle();

    @Computed
    int volume() {
        return bottles.stream().mapToInt(Bottle::volume).sum();
    }

    public Long id() {
        return id;
    }

    public List<Bottle> bottles() {
        return bottles;
    }

    public Set<String> labels() {
        return labels;
    }

    public Bottle sample() {
        return sample;
    }

    public void relabel(Set<String> labels) {
        this.labels = labels;
    }
}
