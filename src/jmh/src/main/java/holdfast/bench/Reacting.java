package holdfast.bench;

import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.IntegerBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableIntegerValue;
import javafx.collections.FXCollections;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * A propagation is one write and then a read of each dependent, so that all are computed again. In a fan each dependent
 * reads the input. In a chain each reads the one before it, and they are read from the input's end.
 */
@State(Scope.Thread)
public class Reacting {
    @Reactive
    static class Source {
        final List<Integer> items = new ArrayList<>(List.of(1, 2, 3));
        int number;
        int unread;

        @Computed
        String text() {
            return Integer.toString(number);
        }
    }

    @Reactive
    static class Dependent {
        private final Source source;
        private final Dependent previous;

        Dependent(Source source, Dependent previous) {
            this.source = source;
            this.previous = previous;
        }

        @Computed
        int value() {
            return (previous == null ? source.number : previous.value()) + 1;
        }
    }

    static class Graph {
        private final Source source = new Source();
        private final Dependent[] dependents;

        Graph(int size, boolean chain) {
            dependents = new Dependent[size];
            for (int i = 0; i < size; i++) {
                dependents[i] = new Dependent(source, chain && i > 0 ? dependents[i - 1] : null);
            }
        }

        int propagate() {
            source.number++;
            int sum = 0;
            for (Dependent dependent : dependents) {
                sum += dependent.value();
            }
            return sum;
        }
    }

    /** The quickest kind of binding, which boxes nothing. */
    static class PlusOne extends IntegerBinding {
        private final ObservableIntegerValue input;

        PlusOne(ObservableIntegerValue input) {
            this.input = input;
            bind(input);
        }

        @Override
        protected int computeValue() {
            return input.get() + 1;
        }
    }

    static class JavaFxGraph {
        private final IntegerProperty source = new SimpleIntegerProperty();
        private final PlusOne[] dependents;

        JavaFxGraph(int size, boolean chain) {
            dependents = new PlusOne[size];
            for (int i = 0; i < size; i++) {
                dependents[i] = new PlusOne(chain && i > 0 ? dependents[i - 1] : source);
            }
        }

        int propagate() {
            source.set(source.get() + 1);
            int sum = 0;
            for (PlusOne dependent : dependents) {
                sum += dependent.get();
            }
            return sum;
        }
    }

    private final Source source = new Source();
    private final Graph smallFan = new Graph(1_000, false);
    private final Graph largeFan = new Graph(10_000, false);
    private final Graph shortChain = new Graph(1_000, true);
    private final Graph longChain = new Graph(10_000, true);

    private final IntegerProperty property = new SimpleIntegerProperty();
    private final PlusOne binding = new PlusOne(new SimpleIntegerProperty());
    private final JavaFxGraph smallFanOfJavaFx = new JavaFxGraph(1_000, false);
    private final JavaFxGraph largeFanOfJavaFx = new JavaFxGraph(10_000, false);
    private final JavaFxGraph shortChainOfJavaFx = new JavaFxGraph(1_000, true);
    private final JavaFxGraph longChainOfJavaFx = new JavaFxGraph(10_000, true);

    private final List<Integer> view = source.items;
    private final List<Integer> plainList = new ArrayList<>(List.of(1, 2, 3));
    private final List<Integer> observableList = FXCollections.observableArrayList(1, 2, 3);

    private int next;

    @Benchmark
    public String hit() {
        return source.text();
    }

    @Benchmark
    public int hitJavaFx() {
        return binding.get();
    }

    @Benchmark
    public void write() {
        source.unread = next++;
    }

    @Benchmark
    public void writeJavaFx() {
        property.set(next++);
    }

    @Benchmark
    public int fan1000() {
        return smallFan.propagate();
    }

    @Benchmark
    public int fan1000JavaFx() {
        return smallFanOfJavaFx.propagate();
    }

    @Benchmark
    public int fan10000() {
        return largeFan.propagate();
    }

    @Benchmark
    public int fan10000JavaFx() {
        return largeFanOfJavaFx.propagate();
    }

    @Benchmark
    public int chain1000() {
        return shortChain.propagate();
    }

    @Benchmark
    public int chain1000JavaFx() {
        return shortChainOfJavaFx.propagate();
    }

    @Benchmark
    public int chain10000() {
        return longChain.propagate();
    }

    /** JavaFX invalidates a chain by recursion, which overflows a stack of the usual size. */
    @Benchmark
    @Fork(jvmArgsAppend = "-Xss16m")
    public int chain10000JavaFx() {
        return longChainOfJavaFx.propagate();
    }

    @Benchmark
    public Integer listGet() {
        return source.items.get(1);
    }

    @Benchmark
    public Integer listGetFromView() {
        return view.get(1);
    }

    @Benchmark
    public Integer listGetPlain() {
        return plainList.get(1);
    }

    @Benchmark
    public Integer listSet() {
        return source.items.set(1, next++ & 63);
    }

    @Benchmark
    public Integer listSetJavaFx() {
        return observableList.set(1, next++ & 63);
    }
}
