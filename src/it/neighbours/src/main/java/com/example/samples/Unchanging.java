package com.example.samples;

import com.example.Sample;
import io.holdfast.freeze.Immutable;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import java.util.ArrayList;
import java.util.List;

@Immutable
@XmlAccessorType(XmlAccessType.FIELD)
public class Unchanging extends Sample {
    private String name;
    private List<String> stops;

    public Unchanging() {}

    private Unchanging(String name, List<String> stops) {
        this.name = name;
        this.stops = stops;
    }

    @Override
    public String getName() {
        return name;
    }

    public List<String> getStops() {
        return stops;
    }

    @Override
    public Sample used() {
        return new Unchanging("Ada", new ArrayList<>(List.of("York")));
    }
}
