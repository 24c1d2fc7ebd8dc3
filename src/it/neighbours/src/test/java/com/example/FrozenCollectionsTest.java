package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.thoughtworks.xstream.XStream;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Immutable;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Properties;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrozenCollectionsTest {
    @Immutable
    record Sample(Object collection) {}

    private final Order order = Order.filled();
    private final Kryo kryo = new Kryo();

    FrozenCollectionsTest() {
        order.freeze();
        kryo.setReferences(true);
    }

    @Test
    void kryoReadsThemBack() {
        kryo.setRegistrationRequired(false);

        assertWholeAndWritable(throughKryo());
    }

    @Test
    void kryoReadsThemBackOnceTheyAreRegistered() {
        Stream.of(Order.class, Order.Line.class, Order.Backwards.class).forEach(kryo::register);
        List<Object> kinds = List.of(
                new ArrayList<>(),
                new HashSet<>(),
                new TreeSet<>(),
                new ArrayDeque<>(),
                new HashMap<>(),
                new TreeMap<>());
        for (Object kind : kinds) {
            kryo.register(kind.getClass());
            kryo.register(Copies.frozen(kind).getClass());
        }
        for (Object kind : List.of(new ArrayList<>(), new LinkedList<>(), new LinkedHashMap<>(), new Properties())) {
            kryo.register(kind.getClass());
            kryo.register(new Sample(kind).collection().getClass());
        }

        assertWholeAndWritable(throughKryo());
    }

    @Test
    void kryoCopiesThem() {
        kryo.setRegistrationRequired(false);

        assertWholeAndWritable(kryo.copy(order));
    }

    @Test
    void xstreamReadsThemBack() {
        XStream xstream = new XStream();
        xstream.allowTypesByWildcard(new String[] {"com.example.**"});

        // XStream itself cannot write a Properties, or read a TreeSet or a TreeMap, unless java.util is opened to it.
        XStream writer = new XStream();
        writer.omitField(Order.class, "labels");
        assertThat(writer.toXML(order)).contains("sorted-set", "tree-map", "Backwards");

        xstream.omitField(Order.class, "labels");
        xstream.omitField(Order.class, "ranks");
        xstream.omitField(Order.class, "prices");
        Order copy = (Order) xstream.fromXML(xstream.toXML(order));
        copy.labels = Order.filled().labels;
        copy.ranks = Order.filled().ranks;
        copy.prices = Order.filled().prices;

        assertWholeAndWritable(copy);
    }

    @Test
    void jaxbFillsTheFieldsOfAnImmutableObjectWhichThenFreezesThem() throws JAXBException {
        String xml = "<route><name>north</name><stops>York</stops><stops>Hull</stops></route>";

        Route route = (Route)
                JAXBContext.newInstance(Route.class).createUnmarshaller().unmarshal(new StringReader(xml));

        assertThat(route.getName()).isEqualTo("north");
        assertThat(route.getStops()).containsExactly("York", "Hull");
        assertThatThrownBy(() -> route.getStops().clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    private Order throughKryo() {
        Output bytes = new Output(4096);
        kryo.writeObject(bytes, order);
        return kryo.readObject(new Input(bytes.toBytes()), Order.class);
    }

    private static void assertWholeAndWritable(Order copy) {
        assertThat(copy).usingRecursiveComparison().withStrictTypeChecking().isEqualTo(Order.filled());
        assertThat(copy.ranks).containsExactly("b", "a");
        assertThat(copy.lines.get(0).order).isSameAs(copy);
        assertThat(copy.lines.get(0).siblings).isSameAs(copy.lines);
        assertThat(copy.sizes.get("hat")).isExactlyInstanceOf(ArrayList.class);
        assertThat(copy.isFrozen()).isFalse();
    }
}
