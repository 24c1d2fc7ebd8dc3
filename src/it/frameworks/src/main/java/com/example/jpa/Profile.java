package com.example.jpa;

import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Transient;
import java.util.HashMap;
import java.util.Map;

/** Keeps typed fields in a table of keys and values. */
@Entity
public class Profile {
    @Id
    @GeneratedValue
    private Long id;

    @ElementCollection
    private Map<String, String> settings = new HashMap<>();

    @Stored
    @Transient
    private String theme = "light";

    @Store
    @SuppressWarnings("unchecked") // Every stored field is a string.
    private Map<String, Object> store() {
        return (Map<String, Object>) (Map<String, ?>) settings;
    }

    public Long getId() {
        return id;
    }

    public String getTheme() {
        return theme;
    }

    public void setTheme(String theme) {
        this.theme = theme;
    }
}
