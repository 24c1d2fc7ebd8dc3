package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.LazyInit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RandomGraphsTest {
    private static final int NODES = 12;

    record Edge(int from, int to, int kind) {}

    record Box(Node node) {}

    static class Node implements Freezable {
        final int id;
        final List<Node> list = new ArrayList<>();
        final Map<Node, List<Node>> map = new LinkedHashMap<>();
        Set<Box> boxes = new LinkedHashSet<>();
        Deque<Optional<Node>> deque = new ArrayDeque<>();
        final ArrayList<Node> arrayList = new ArrayList<>();
        Properties properties = new Properties();
        Queue<Node> linked = new LinkedList<>();
        Object json = new LinkedHashMap<>(Map.of("rows", new ArrayList<Node>()));

        @Defensive
        Node[][] grid = {};

        @LazyInit
        private List<Node> lazy;

        Node next;
        Object payload;
        int value;

        Node(int id) {
            this.id = id;
        }

        List<Node> lazy() {
            if (lazy == null) {
                lazy = new ArrayList<>();
            }
            return lazy;
        }

        @SuppressWarnings("unchecked")
        ArrayList<Node> rows() {
            return ((LinkedHashMap<String, ArrayList<Node>>) json).get("rows");
        }

        List<Node> neighbours() {
            List<Node> all = new ArrayList<>(list);
            all.addAll(map.keySet());
            map.values().forEach(all::addAll);
            boxes.forEach(box -> all.add(box.node()));
            deque.forEach(optional -> all.add(optional.orElseThrow()));
            Stream.of(arrayList, linked, rows(), lazy == null ? List.<Node>of() : lazy)
                    .forEach(all::addAll);
            new TreeMap<>(properties).values().forEach(node -> all.add((Node) node));
            Stream.of(grid).flatMap(Stream::of).forEach(all::add);
            Optional.ofNullable(next).ifPresent(all::add);
            return all;
        }

        List<Collection<?>> collections() {
            List<Collection<?>> all = new ArrayList<>(map.values());
            all.addAll(
                    List.of(list, map.keySet(), boxes, deque, arrayList, properties.keySet(), linked, rows(), lazy()));
            return all;
        }
    }

    @Provide
    Arbitrary<List<Edge>> edges() {
        Arbitrary<Integer> node = Arbitraries.integers().between(0, NODES - 1);
        return Combinators.combine(node, node, Arbitraries.integers().between(0, 11))
                .as(Edge::new)
                .list()
                .ofMaxSize(60);
    }

    @Property(seed = "1", tries = 200)
    void afterAFreezeExactlyTheReachableWritesAreRefused(@ForAll("edges") List<Edge> edges) {
        List<Node> nodes = build(edges);
        List<Node> reached = reachable(nodes.get(0));
        List<List<Integer>> shape = shape(nodes.get(0));

        nodes.get(0).freeze();

        assertThat(shape(nodes.get(0))).isEqualTo(shape);
        reached.forEach(RandomGraphsTest::assertRefusesWrites);
        nodes.stream().filter(node -> !reached.contains(node)).forEach(RandomGraphsTest::assertTakesWrites);
    }

    @Property(seed = "2", tries = 200)
    void afterARefusedFreezeEveryWriteSucceeds(@ForAll("edges") List<Edge> edges, @ForAll int culprit) {
        List<Node> nodes = build(edges);
        List<Node> reached = reachable(nodes.get(0));
        reached.get(Math.floorMod(culprit, reached.size())).payload = new int[1];

        assertThatThrownBy(nodes.get(0)::freeze).isInstanceOf(MisuseException.class);

        nodes.forEach(RandomGraphsTest::assertTakesWrites);
    }

    @Property(seed = "3", tries = 200)
    void copiesHaveTheShapeOfTheOriginalAndNoneOfItsNodes(@ForAll("edges") List<Edge> edges) {
        List<Node> nodes = build(edges);

        Node frozen = Copies.frozen(nodes.get(0));
        Node thawed = Copies.thawed(frozen);

        assertThat(List.of(shape(frozen), shape(thawed))).containsOnly(shape(nodes.get(0)));
        reachable(frozen).forEach(RandomGraphsTest::assertRefusesWrites);
        reachable(thawed).forEach(RandomGraphsTest::assertTakesWrites);
        nodes.forEach(RandomGraphsTest::assertTakesWrites);
    }

    private static List<Node> build(List<Edge> edges) {
        List<Node> nodes = IntStream.range(0, NODES).mapToObj(Node::new).toList();
        for (Edge edge : edges) {
            Node from = nodes.get(edge.from());
            Node to = nodes.get(edge.to());
            switch (edge.kind()) {
                case 0 -> from.list.add(to);
                case 1 -> from.map.put(to, new ArrayList<>());
                case 2 -> from.map.put(from, new ArrayList<>(List.of(to)));
                case 3 -> from.boxes.add(new Box(to));
                case 4 -> from.deque.add(Optional.of(to));
                case 5 -> from.arrayList.add(to);
                case 6 -> from.properties.put(to.id, to);
                case 7 -> from.linked.add(to);
                case 8 -> from.rows().add(to);
                case 9 -> from.grid = new Node[][] {{to}, {from}};
                case 10 -> from.lazy().add(to);
                default -> from.next = to;
            }
        }
        return nodes;
    }

    private static List<Node> reachable(Node root) {
        List<Node> found = new ArrayList<>(List.of(root));
        for (int i = 0; i < found.size(); i++) {
            found.get(i).neighbours().stream()
                    .filter(node -> !found.contains(node))
                    .forEach(found::add);
        }
        return found;
    }

    private static List<List<Integer>> shape(Node root) {
        return reachable(root).stream()
                .map(node -> node.neighbours().stream().map(other -> other.id).toList())
                .toList();
    }

    private static void assertRefusesWrites(Node node) {
        assertThatThrownBy(() -> node.value++).isInstanceOf(FrozenException.class);
        Arrays.fill(node.grid, null);
        assertThat(Arrays.asList(node.grid)).doesNotContainNull();
        for (Collection<?> collection : node.collections()) {
            assertThatThrownBy(collection::clear).isInstanceOf(UnsupportedOperationException.class);
        }
    }

    private static void assertTakesWrites(Node node) {
        node.value++;
        Arrays.fill(node.grid, new Node[0]);
        assertThat(Arrays.asList(node.grid)).allMatch(row -> row.length == 0);
        node.collections().forEach(Collection::clear);
        assertThat(node.value).isOne();
        assertThat(node.collections()).allMatch(Collection::isEmpty);
    }
}
