package com.example;

import jakarta.xml.bind.JAXB;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;

@XmlRootElement
public class Trip {
    public Route route;
    public Tag tag;

    public static void main(String[] arguments) {
        String route = "<route><name>coast</name><stop>a</stop><stop>b</stop></route>";
        StringWriter written = new StringWriter();
        JAXB.marshal(read("<trip>" + route + "<tag><name>slow</name></tag></trip>", Trip.class), written);
        Trip trip = read(written.toString(), Trip.class);
        Route alone = new Route.Adapter().unmarshal(read(route, Route.Xml.class));

        System.out.println(List.of(
                "" + trip.route.getName() + trip.route.getStops(),
                "" + alone.getName() + alone.getStops(),
                "" + trip.tag.getName(),
                attempt(() -> trip.route.getStops().add("c")),
                attempt(() -> trip.tag.setName("fast"))));
    }

    private static <T> T read(String xml, Class<T> type) {
        return JAXB.unmarshal(new StringReader(xml), type);
    }

    private static String attempt(Runnable change) {
        try {
            change.run();
            return "allowed";
        } catch (RuntimeException e) {
            return e.getClass().getSimpleName();
        }
    }
}
