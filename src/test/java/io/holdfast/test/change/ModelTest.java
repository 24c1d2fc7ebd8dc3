package io.holdfast.test.change;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.change.Change;
import io.holdfast.change.Changes;
import io.holdfast.change.Deep;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.change.Untracked;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

/** Random writes, batches, accepts, rejects and applies, on two woven beans and on two plain models of them. */
class ModelTest {
    private static final Map<String, List<Object>> VALUES = Map.of(
            "width", List.of(0, 1, 1000),
            "height", List.of(0, 1, 1000),
            "scale", List.of(0.0, -0.0, Double.NaN),
            "title", Arrays.asList(null, "a", "b"));

    static class Sheet implements ObservableBean, Tracked {
        int width;
        int height;
        double scale;
        String title;

        @Derived
        int getSpan() {
            return width + height;
        }

        void set(String field, Object value) {
            switch (field) {
                case "width" -> width = (int) value;
                case "height" -> height = (int) value;
                case "scale" -> scale = (double) value;
                default -> title = value == null ? null : new String((String) value);
            }
        }

        Map<String, Object> values() {
            Map<String, Object> values = new HashMap<>(Map.of("width", width, "height", height, "scale", scale));
            values.put("title", title);
            return values;
        }
    }

    static final class Model {
        final Map<String, Object> values = new Sheet().values();
        final Map<String, Object> originals = new LinkedHashMap<>();
        final List<String> events = new ArrayList<>();
        private final Map<String, Object> beforeBatch = new LinkedHashMap<>();
        private int depth;

        void set(String field, Object value) {
            batch(() -> {
                Object old = values.put(field, value);
                if (!Objects.equals(old, value)) {
                    keepFirst(beforeBatch, field, old);
                    keepFirst(originals, field, old);
                    originals.remove(field, value);
                }
            });
        }

        void setAll(Map<String, Object> assignments) {
            batch(() -> assignments.forEach(this::set));
        }

        void batch(Runnable action) {
            int span = span();
            depth++;
            action.run();
            if (--depth == 0) {
                beforeBatch.forEach((field, old) -> fire(field, old, values.get(field)));
                beforeBatch.clear();
                fire("span", span, span());
            }
        }

        Map<String, Object> changedValues() {
            Map<String, Object> changed = new LinkedHashMap<>();
            originals.keySet().forEach(field -> changed.put(field, values.get(field)));
            return changed;
        }

        List<String> changes() {
            return originals.keySet().stream()
                    .map(field -> Events.text(field, originals.get(field), values.get(field)))
                    .toList();
        }

        private int span() {
            return (int) values.get("width") + (int) values.get("height");
        }

        private void fire(String property, Object old, Object now) {
            if (!Objects.equals(old, now)) {
                events.add(Events.text(property, old, now));
            }
        }

        private static void keepFirst(Map<String, Object> map, String field, Object value) {
            if (!map.containsKey(field)) {
                map.put(field, value);
            }
        }
    }

    enum Kind {
        WRITE,
        BATCH,
        ACCEPT,
        REJECT,
        APPLY
    }

    record Step(Kind kind, int side, String field, int value, List<Step> inner) {
        void on(List<Sheet> sheets) {
            Sheet sheet = sheets.get(side);
            switch (kind) {
                case WRITE -> sheet.set(field, VALUES.get(field).get(value));
                case BATCH -> Changes.batch(sheet, () -> inner.forEach(step -> step.on(sheets)));
                case ACCEPT -> sheet.acceptChanges();
                case REJECT -> sheet.rejectChanges();
                case APPLY -> sheet.applyChangesTo(sheets.get(1 - side));
            }
        }

        void onModels(List<Model> models) {
            Model model = models.get(side);
            switch (kind) {
                case WRITE -> model.set(field, VALUES.get(field).get(value));
                case BATCH -> model.batch(() -> inner.forEach(step -> step.onModels(models)));
                case ACCEPT -> model.originals.clear();
                case REJECT -> model.setAll(new LinkedHashMap<>(model.originals));
                case APPLY -> models.get(1 - side).setAll(model.changedValues());
            }
        }
    }

    @Provide
    Arbitrary<List<Step>> scripts() {
        return step(2).list().ofMaxSize(40);
    }

    private static Arbitrary<Step> step(int depth) {
        return Combinators.combine(
                        Arbitraries.oneOf(Arbitraries.just(Kind.WRITE), Arbitraries.of(Kind.class)),
                        Arbitraries.of(0, 1),
                        Arbitraries.of("width", "height", "scale", "title"),
                        Arbitraries.of(0, 1, 2),
                        depth == 0
                                ? Arbitraries.just(List.<Step>of())
                                : step(depth - 1).list().ofMaxSize(6))
                .as(Step::new);
    }

    @Property(seed = "20261221", tries = 300, edgeCases = EdgeCasesMode.NONE)
    void theBeansBehaveAsTheModels(@ForAll("scripts") List<Step> script) {
        List<Sheet> sheets = List.of(new Sheet(), new Sheet());
        List<Events> events = sheets.stream().map(Events::of).toList();
        List<Model> models = List.of(new Model(), new Model());

        for (Step step : script) {
            step.on(sheets);
            step.onModels(models);

            for (int side = 0; side < 2; side++) {
                Model model = models.get(side);
                assertThat(sheets.get(side).values()).isEqualTo(model.values);
                assertThat(Events.changesOf(sheets.get(side))).isEqualTo(model.changes());
                assertThat(events.get(side).take()).isEqualTo(model.events);
                model.events.clear();
            }
        }
    }

    static class Node implements ObservableBean, Tracked {
        final int id;
        int value;

        @Untracked
        int views;

        @Deep
        Node next;

        @Deep
        final List<Node> kids = new ArrayList<>();

        Node(int id) {
            this.id = id;
        }

        @Derived
        boolean isDirty() {
            return !changes().isEmpty();
        }

        @Override
        public String toString() {
            return "#" + id;
        }
    }

    /** It is no parent of the node, and so knows of it only as an input. */
    @Reactive
    static class Monitor implements ObservableBean {
        final Node node;

        Monitor(Node node) {
            this.node = node;
        }

        @Computed
        @Derived
        int getCount() {
            return node.changes().size();
        }
    }

    /** The values are a number, a node or null, and a list of nodes that is never edited. */
    static final class PlainNode {
        final int id;
        final Map<String, Object> values = new HashMap<>(Map.of("value", 0, "kids", List.of()));
        final Map<String, Object> originals = new HashMap<>();

        PlainNode(int id) {
            this.id = id;
        }

        void set(String field, Object value) {
            Model.keepFirst(originals, field, values.put(field, value));
            originals.remove(field, value);
        }

        List<PlainNode> kids() {
            return ((List<?>) values.get("kids"))
                    .stream().map(PlainNode.class::cast).toList();
        }

        /** The nodes below this one, each with the start of its shortest path. */
        Map<PlainNode, String> family(boolean restored) {
            Map<PlainNode, String> paths = new LinkedHashMap<>(Map.of(this, ""));
            for (int i = 0; i < paths.size(); i++) {
                PlainNode parent = List.copyOf(paths.keySet()).get(i);
                Map<String, Object> held = new HashMap<>(parent.values);
                held.putAll(restored ? parent.originals : Map.of());
                if (held.get("next") instanceof PlainNode next) {
                    paths.putIfAbsent(next, paths.get(parent) + "next.");
                }
                List<?> kids = (List<?>) held.get("kids");
                for (int at = 0; at < kids.size(); at++) {
                    paths.putIfAbsent((PlainNode) kids.get(at), paths.get(parent) + "kids[" + at + "].");
                }
            }
            return paths;
        }

        List<String> changes() {
            return textOf(node -> node.originals);
        }

        /** How the fields below this node differ from some earlier values. */
        List<String> textOf(Function<PlainNode, Map<String, Object>> earlier) {
            List<String> texts = new ArrayList<>();
            family(false)
                    .forEach((node, path) -> earlier.apply(node).forEach((field, old) -> {
                        if (!Objects.equals(old, node.values.get(field))) {
                            texts.add(Events.text(path + field, old, node.values.get(field)));
                        }
                    }));
            return texts;
        }

        @Override
        public String toString() {
            return "#" + id;
        }
    }

    enum Move {
        WRITE,
        WRITE_UNTRACKED,
        SET_LISTED,
        ASSIGN,
        CLEAR,
        APPEND,
        INSERT,
        REMOVE,
        LISTEN,
        ACCEPT,
        REJECT
    }

    record Turn(Move move, int node, int other) {}

    /** Woven nodes and their models, side by side. */
    static final class Families {
        static final int SIZE = 4;

        final List<Node> nodes = IntStream.range(0, SIZE).mapToObj(Node::new).toList();
        final List<PlainNode> models =
                IntStream.range(0, SIZE).mapToObj(PlainNode::new).toList();
        final Events[] listeners = new Events[SIZE];
        final Monitor monitor = new Monitor(nodes.get(0));
        final Events counts = Events.of(monitor);

        void make(Turn turn) {
            Node node = nodes.get(turn.node);
            PlainNode model = models.get(turn.node);
            List<PlainNode> kids = new ArrayList<>(model.kids());
            int at = turn.other % Math.max(1, kids.size());
            switch (turn.move) {
                case WRITE -> model.set("value", node.value = turn.other);
                case WRITE_UNTRACKED -> node.views++;
                case SET_LISTED -> setListed(node, model, turn.other);
                case ASSIGN, CLEAR -> {
                    node.next = turn.move == Move.CLEAR ? null : nodes.get(turn.other);
                    model.set("next", node.next == null ? null : models.get(turn.other));
                }
                case APPEND -> {
                    node.kids.add(nodes.get(turn.other));
                    kids.add(models.get(turn.other));
                    model.set("kids", kids);
                }
                case INSERT -> {
                    node.kids.add(0, nodes.get(turn.other));
                    kids.add(0, models.get(turn.other));
                    model.set("kids", kids);
                }
                case REMOVE -> {
                    if (!kids.isEmpty()) {
                        node.kids.remove(at);
                        kids.remove(at);
                        model.set("kids", kids);
                    }
                }
                case LISTEN -> {
                    node.removePropertyChangeListener(listeners[turn.node]);
                    listeners[turn.node] = listeners[turn.node] == null ? Events.of(node) : null;
                }
                case ACCEPT -> {
                    node.acceptChanges();
                    model.family(false).keySet().forEach(member -> member.originals.clear());
                }
                case REJECT -> {
                    node.rejectChanges();
                    model.family(true).keySet().forEach(member -> new HashMap<>(member.originals).forEach(member::set));
                }
            }
        }

        /** Gives a new value to the last listed change that can take one. */
        private void setListed(Node root, PlainNode model, int number) {
            List<Change> changes = new ArrayList<>(root.changes());
            changes.removeIf(change -> change.property().name().endsWith("kids"));
            if (changes.isEmpty()) {
                return;
            }
            Change last = changes.get(changes.size() - 1);
            String name = last.property().name();
            String field = name.substring(name.lastIndexOf('.') + 1);
            assertThat(last.property().get(root)).isEqualTo(last.newValue());
            last.property().set(root, field.equals("next") ? nodes.get(number) : number);
            model.family(false).forEach((member, path) -> {
                if (name.equals(path + field)) {
                    member.set(field, field.equals("next") ? models.get(number) : number);
                }
            });
        }
    }

    @Provide
    Arbitrary<List<Turn>> turns() {
        Arbitrary<Integer> index = Arbitraries.of(0, 1, 2, 3);
        Arbitrary<Move> move = Arbitraries.frequencyOf(
                Tuple.of(1, Arbitraries.just(Move.WRITE)), Tuple.of(4, Arbitraries.of(Move.class)));
        return Combinators.combine(move, index, index)
                .as(Turn::new)
                .list()
                .ofMinSize(20)
                .ofMaxSize(60);
    }

    /** Parents and listeners come and go, and children are shared and form cycles. */
    @Property(seed = "20270102", tries = 150, edgeCases = EdgeCasesMode.NONE)
    void familiesBehaveAsTheirModels(@ForAll("turns") List<Turn> script) {
        Families all = new Families();

        for (Turn turn : script) {
            Map<PlainNode, Map<String, Object>> earlier = new HashMap<>();
            for (PlainNode model : all.models) {
                earlier.put(model, new HashMap<>(model.values));
                earlier.get(model).putIfAbsent("next", null);
            }
            List<Integer> counts =
                    all.models.stream().map(model -> model.changes().size()).toList();

            all.make(turn);

            for (int i = 0; i < Families.SIZE; i++) {
                PlainNode model = all.models.get(i);
                List<String> changes = model.changes();
                List<String> events = model.textOf(earlier::get);
                if (changes.isEmpty() != (counts.get(i) == 0)) {
                    events.add(Events.text("dirty", changes.isEmpty(), !changes.isEmpty()));
                }
                assertThat(Events.changesOf(all.nodes.get(i))).containsExactlyInAnyOrderElementsOf(changes);
                if (all.listeners[i] != null) {
                    assertThat(all.listeners[i].take()).containsExactlyInAnyOrderElementsOf(events);
                }
            }
            int count = all.models.get(0).changes().size();
            assertThat(all.counts.take())
                    .isEqualTo(
                            count == counts.get(0) ? List.of() : List.of(Events.text("count", counts.get(0), count)));
            assertThat(all.monitor.getCount()).isEqualTo(count);
        }
    }
}
