package io.holdfast.test.change;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.change.Changes;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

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
}
