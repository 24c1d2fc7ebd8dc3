package com.example.samples;

import com.example.Sample;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.HashMap;
import java.util.Map;

public class Storing extends Sample {
    private String name;

    @Store
    private Map<String, Object> store = new HashMap<>();

    @Stored
    private String theme = "light";

    @Override
    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getTheme() {
        return theme;
    }

    public void setTheme(String theme) {
        this.theme = theme;
    }

    @Override
    public Sample used() {
        setName("Ada");
        getTheme();
        return this;
    }
}
