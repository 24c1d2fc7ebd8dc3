package com.example;

import io.holdfast.freeze.Immutable;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;

@Immutable
@XmlRootElement
@XmlAccessorType(XmlAccessType.FIELD)
public class Route {
    private String name;
    private List<String> stops; // No initializer: JAXB makes the list.

    public String getName() {
        return name;
    }

    public List<String> getStops() {
        return stops;
    }
}
