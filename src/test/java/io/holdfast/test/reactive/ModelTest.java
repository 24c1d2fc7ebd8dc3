package io.holdfast.test.reactive;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.call.Redirect;
import io.holdfast.change.Deep;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.freeze.Freezable;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Edits random graphs, and compares each result with computing everything afresh. A method may run only if something that
 * its last run read has changed since, or that run threw.
 */
class ModelTest {
    @Reactive
    static class Cell implements Tracked, ObservableBean {
        final Model model;
        final int id;

        @Deep
        final List<Integer> terms = new ArrayList<>();

        int number;
        int selector;
        boolean flipped;
        Seal seal = new Seal();

        Cell(Model model, int id) {
            this.model = model;
            this.id = id;
        }

        @Derived
        @Computed
        int getValue() {
            return model.run(this);
        }

        @Computed
        List<Integer> firstTerms() {
            return terms.subList(0, terms.size() / 2);
        }

        @Redirect(when = "flipped", to = "flippedBonus")
        int bonus() {
            return 0;
        }

        int flippedBonus() {
            return 3;
        }
    }

    static class Seal implements Freezable {}

    /** One way of reading the graph. */
    interface Reader {
        int number(Cell cell);

        int selector(Cell cell);

        List<Integer> terms(Cell cell);

        int value(Cell cell);

        int bonus(Cell cell);

        boolean isSealed(Cell cell);
    }

    /** A cell reads only cells before it, and which ones depends on the inputs. The modulus makes equal results common. */
    static int formula(Cell cell, List<Cell> cells, Reader reader) {
        int selector = reader.selector(cell);
        int sum = selector % 2 == 0 ? reader.number(cell) : reader.number(cells.get(selector % cells.size()));
        Cell other = cells.get(selector % cells.size());
        sum += selector % 4 == 1 ? 0 : reader.bonus(other) + (reader.isSealed(other) ? 1 : 0);
        if (cell.id > 0 && selector % 5 != 0) {
            for (int term : reader.terms(cell)) {
                try {
                    sum += reader.value(cells.get(term % cell.id));
                } catch (ArithmeticException e) {
                    if (selector % 3 == 0) {
                        throw e;
                    }
                    sum += 2;
                }
            }
        }
        return 12 / (sum % 7 - 6) % 4 + 4;
    }

    static final class Model {
        final List<Cell> cells = new ArrayList<>();

        /** For each cell, tests of whether what its last run read has changed. */
        final Map<Cell, List<BooleanSupplier>> reasons = new HashMap<>();

        final Map<String, Integer> versions = new HashMap<>();
        final Map<String, Object> shadow = new HashMap<>();
        final List<String> needless = new ArrayList<>();
        int runs;

        int run(Cell cell) {
            runs++;
            var earlier = reasons.get(cell);
            if (earlier != null && earlier.stream().noneMatch(BooleanSupplier::getAsBoolean)) {
                needless.add("cell " + cell.id);
            }
            List<BooleanSupplier> now = new ArrayList<>();
            reasons.remove(cell);
            int value = formula(cell, cells, noting(now));
            reasons.put(cell, now);
            return value;
        }

        private Reader noting(List<BooleanSupplier> changed) {
            return new Reader() {
                @Override
                public int number(Cell cell) {
                    return note("number" + cell.id, cell.number);
                }

                @Override
                public int selector(Cell cell) {
                    return note("selector" + cell.id, cell.selector);
                }

                @Override
                public List<Integer> terms(Cell cell) {
                    return note("terms" + cell.id, cell.terms);
                }

                @Override
                public int value(Cell cell) {
                    Integer seen = afresh(cell);
                    Map<String, Integer> then = Map.copyOf(versions);
                    changed.add(() -> seen == null ? !then.equals(versions) : !seen.equals(afresh(cell)));
                    return cell.getValue();
                }

                @Override
                public int bonus(Cell cell) {
                    return note("flipped" + cell.id, cell.bonus());
                }

                @Override
                public boolean isSealed(Cell cell) {
                    note("seal" + cell.id, cell.seal);
                    return note("sealed" + cell.id, cell.seal.isFrozen());
                }

                private <T> T note(String input, T value) {
                    Integer version = versions.get(input);
                    changed.add(() -> !version.equals(versions.get(input)));
                    return value;
                }
            };
        }

        /** Null for a throw. It reads the shadow, so that a computation that asks gains no inputs. */
        Integer afresh(Cell cell) {
            Map<Cell, Integer> known = new HashMap<>();
            Reader reader = new Reader() {
                @Override
                public int number(Cell it) {
                    return (int) shadow.get("number" + it.id);
                }

                @Override
                public int selector(Cell it) {
                    return (int) shadow.get("selector" + it.id);
                }

                @Override
                public List<Integer> terms(Cell it) {
                    return ((List<?>) shadow.get("terms" + it.id))
                            .stream().map(Integer.class::cast).toList();
                }

                @Override
                public int value(Cell it) {
                    if (known.get(it) == null) {
                        throw new ArithmeticException();
                    }
                    return known.get(it);
                }

                @Override
                public int bonus(Cell it) {
                    return (boolean) shadow.get("flipped" + it.id) ? 3 : 0;
                }

                @Override
                public boolean isSealed(Cell it) {
                    return (boolean) shadow.get("sealed" + it.id);
                }
            };
            for (Cell it : cells.subList(0, cell.id + 1)) {
                known.put(it, orNull(() -> formula(it, cells, reader)));
            }
            return known.get(cell);
        }

        /** Comes before the write, because a listener computes as a part of it. */
        void expect(Cell cell, int number, int selector, List<Integer> terms) {
            Map.of("number", number, "selector", selector, "terms", List.copyOf(terms))
                    .forEach((name, value) -> expect(cell, name, value));
        }

        void expect(Cell cell, String input, Object value) {
            if (!value.equals(shadow.put(input + cell.id, value))) {
                versions.merge(input + cell.id, 1, Integer::sum);
            }
        }

        void expect(Cell cell, boolean flipped, Seal seal) {
            expect(cell, "flipped", flipped);
            expect(cell, "seal", seal);
            expect(cell, "sealed", seal.isFrozen());
        }

        static Model of(int size) {
            Model model = new Model();
            for (int id = 0; id < size; id++) {
                Cell cell = new Cell(model, id);
                model.cells.add(cell);
                model.expect(cell, 0, 0, List.of());
                model.expect(cell, false, cell.seal);
            }
            return model;
        }
    }

    static Integer orNull(IntSupplier computation) {
        try {
            return computation.getAsInt();
        } catch (ArithmeticException e) {
            return null;
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithComputingAfreshAndComputesNoMoreThanItMust(int seed) {
        Random random = new Random(seed);
        int size = 2 + random.nextInt(14);
        Model model = Model.of(size);
        Map<Cell, Object> announced = new HashMap<>();
        for (Cell cell : model.cells) {
            if (seed % 2 == 1 && random.nextInt(3) == 0) {
                announced.put(cell, model.afresh(cell));
                cell.addPropertyChangeListener("value", event -> {
                    assertThat(event.getOldValue()).isEqualTo(announced.get(cell));
                    announced.put(cell, event.getNewValue());
                });
            }
        }

        for (int step = 0; step < 400; step++) {
            Cell cell = model.cells.get(random.nextInt(size));
            if (random.nextBoolean()) {
                edit(model, cell, random);
            } else {
                assertThat(orNull(cell::getValue)).as("step %d", step).isEqualTo(model.afresh(cell));
                assertThat(List.copyOf(cell.firstTerms())).isEqualTo(cell.terms.subList(0, cell.terms.size() / 2));
            }
            announced.forEach((it, value) -> assertThat(value).isEqualTo(model.afresh(it)));
            assertThat(model.needless).as("step %d", step).isEmpty();
        }
        assertThat(model.runs).isPositive();
    }

    /** In such a graph some cells keep throwing, and others catch that. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void repeatingTheSameWritesKeepsNoMoreAlive(int seed) {
        Random random = new Random(seed);
        Model model = Model.of(6);
        Cell last = model.cells.get(5);
        for (int step = 0; step < 100; step++) {
            edit(model, model.cells.get(random.nextInt(6)), random);
        }
        model.cells.forEach(Cell::acceptChanges);
        IntUnaryOperator retainedAfter = rounds -> {
            for (int round = 0; round < rounds; round++) {
                model.expect(last, "number", round % 2);
                last.number = round % 2;
                model.cells.forEach(cell -> assertThat(orNull(cell::getValue)).isEqualTo(model.afresh(cell)));
            }
            return model.cells.stream().mapToInt(Retained::behind).max().orElseThrow();
        };

        int early = retainedAfter.applyAsInt(20);

        assertThat(retainedAfter.applyAsInt(200)).isLessThan(early + 150);
    }

    private static void edit(Model model, Cell cell, Random random) {
        int value = random.nextInt(random.nextBoolean() ? 3 : 30);
        switch (random.nextInt(11)) {
            case 0, 1 -> {
                model.expect(cell, value, cell.selector, cell.terms);
                cell.number = value;
            }
            case 2 -> {
                model.expect(cell, cell.number, value, cell.terms);
                cell.selector = value;
            }
            case 3 -> cell.acceptChanges();
            case 4 -> reject(model, cell);
            case 5 -> {
                model.expect(cell, value % 2 == 0, cell.seal);
                cell.flipped = value % 2 == 0;
            }
            case 6 -> {
                model.expect(cell, "sealed", true);
                cell.seal.freeze();
            }
            case 7 -> {
                Seal seal = new Seal();
                model.expect(cell, cell.flipped, seal);
                cell.seal = seal;
            }
            default -> {
                Consumer<List<Integer>> edit = List.<Consumer<List<Integer>>>of(
                                terms -> terms.add(value),
                                terms -> terms.add(0, value),
                                terms -> terms.removeIf(term -> term % 3 == value),
                                terms -> terms.sort(null),
                                terms -> terms.addAll(List.of()),
                                terms -> terms.replaceAll(term -> Math.min(term, value + 20)))
                        .get(random.nextInt(6));
                List<Integer> terms = new ArrayList<>(cell.terms);
                edit.accept(terms);
                model.expect(cell, cell.number, cell.selector, terms);
                edit.accept(cell.terms);
            }
        }
    }

    private static void reject(Model model, Cell cell) {
        Map<String, Object> old =
                new HashMap<>(Map.of("number", cell.number, "selector", cell.selector, "terms", cell.terms));
        old.putAll(Map.of("flipped", cell.flipped, "seal", cell.seal));
        cell.changes().forEach(change -> old.put(change.property().name(), change.oldValue()));
        List<Integer> terms =
                ((List<?>) old.get("terms")).stream().map(Integer.class::cast).toList();
        model.expect(cell, (int) old.get("number"), (int) old.get("selector"), terms);
        model.expect(cell, (boolean) old.get("flipped"), (Seal) old.get("seal"));
        cell.rejectChanges();
    }
}
