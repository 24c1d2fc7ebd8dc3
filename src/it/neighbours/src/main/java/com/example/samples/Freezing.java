package com.example.samples;

import com.example.Sample;
import io.holdfast.freeze.Freezable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

public class Freezing extends Sample implements Freezable {
    private String name;
    private List<String> stops = new ArrayList<>();
    private Set<String> tags = new LinkedHashSet<>();
    private Map<String, String> notes = new LinkedHashMap<>();

    @Override
    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public List<String> getStops() {
        return stops;
    }

    public void setStops(List<String> stops) {
        this.stops = stops;
    }

    public Set<String> getTags() {
        return tags;
    }

    public void setTags(Set<String> tags) {
        this.tags = tags;
    }

    public Map<String, String> getNotes() {
        return notes;
    }

    public void setNotes(Map<String, String> notes) {
        this.notes = notes;
    }

    @Override
    public Sample used() {
        setName("Ada");
        stops.add("York");
        tags.add("rush");
        notes.put("door", "red");
        return this;
    }
}
