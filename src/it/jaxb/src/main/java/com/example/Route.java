package com.example;

import io.holdfast.freeze.Immutable;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import java.util.ArrayList;
import java.util.List;

@Immutable
@XmlJavaTypeAdapter(Route.Adapter.class)
public class Route {
    private final String name;
    private final List<String> stops;

    public Route(String name, List<String> stops) {
        this.name = name;
        this.stops = stops;
    }

    public String getName() {
        return name;
    }

    public List<String> getStops() {
        return stops;
    }

    @XmlRootElement(name = "route")
    public static class Xml {
        public String name;
        public List<String> stop = new ArrayList<>();
    }

    public static class Adapter extends XmlAdapter<Xml, Route> {
        @Override
        public Route unmarshal(Xml xml) {
            return new Route(xml.name, xml.stop);
        }

        @Override
        public Xml marshal(Route route) {
            Xml xml = new Xml();
            xml.name = route.getName();
            xml.stop.addAll(route.getStops());
            return xml;
        }
    }
}
