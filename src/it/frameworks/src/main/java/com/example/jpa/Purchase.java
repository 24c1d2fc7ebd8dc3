package com.example.jpa;

import io.holdfast.cache.Caches;
import io.holdfast.cache.Lazy;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.field.AccessorOnly;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Freezable;
import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;
import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.PostLoad;
import jakarta.persistence.Version;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An entity under field access. */
@Entity
@Guarded
public class Purchase implements Freezable, Tracked, ObservableBean {
    @Id
    @GeneratedValue
    @WriteOnce
    private Long id;

    @Version
    @Monotonic
    private int version;

    @WriteOnce
    private String number;

    @AccessorOnly
    private String note;

    @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.PERSIST)
    private Buyer buyer;

    @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
    @JoinColumn
    private List<Item> items = new ArrayList<>();

    @ElementCollection
    private Set<String> tags = new HashSet<>();

    @ElementCollection
    private Map<String, Integer> fees = new HashMap<>();

    protected Purchase() {}

    public Purchase(String number, Buyer buyer) {
        this.number = number;
        this.buyer = buyer;
    }

    @PostLoad
    @Initializer(repeatable = true)
    void loaded() {
        acceptChanges();
        Caches.invalidate(this);
    }

    @Reads
    public Long getId() {
        return id;
    }

    public int getVersion() {
        return version;
    }

    public void setNumber(String number) {
        this.number = number;
    }

    @Reads
    public String getNote() {
        return note;
    }

    public void setNote(String note) {
        this.note = note;
    }

    public Buyer getBuyer() {
        return buyer;
    }

    public List<Item> getItems() {
        return items;
    }

    public Set<String> getTags() {
        return tags;
    }

    public Map<String, Integer> getFees() {
        return fees;
    }

    @Lazy
    @RequiresInit
    public String title() {
        return number + " " + getNote();
    }
}
