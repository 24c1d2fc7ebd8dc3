package holdfast.bench.report;

import com.sun.management.ThreadMXBean;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Times a deep freeze and a deep copy of a graph, and of one ten times as large. */
final class Graphs {
    private static final int WARM_UPS = 10;
    private static final int RUNS = 7;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    static class Order implements Freezable {
        List<Line> lines = new ArrayList<>();
    }

    static class Line implements Freezable {
        Order order;
        Product product;
        int quantity;
    }

    static class Product implements Freezable {
        String name;
    }

    private record Sample(double millis, double megabytes) {}

    private Graphs() {}

    static Table measure(int objects) {
        String small = String.format(Locale.ROOT, "%,d", objects);
        String large = String.format(Locale.ROOT, "%,d", 10 * objects);
        Table table = new Table("operation", small + ": ms", "MB", large + ": ms", "MB", "time ratio", "memory ratio");
        row(table, "`freeze()`", objects, order -> {
            order.freeze();
            return order;
        });
        row(table, "`Copies.thawed`", objects, Copies::thawed);
        row(table, "`Copies.frozen`", objects, Copies::frozen);
        row(table, "a copy by hand", objects, Graphs::copyByHand);
        return table;
    }

    private static void row(Table table, String name, int objects, Function<Order, Object> operation) {
        for (int i = 0; i < WARM_UPS; i++) {
            operation.apply(graph(objects));
        }
        Sample small = sample(objects, operation);
        Sample large = sample(10 * objects, operation);
        double time = large.millis / small.millis;
        double memory = large.megabytes / small.megabytes;
        table.row(
                name,
                Table.figure(small.millis),
                Table.figure(small.megabytes),
                Table.figure(large.millis),
                Table.figure(large.megabytes),
                Table.figure(time),
                Table.figure(memory));
    }

    private static Sample sample(int objects, Function<Order, Object> operation) {
        double[] millis = new double[RUNS];
        double[] megabytes = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            Order order = graph(objects);
            // So that no run pays for the garbage of another.
            System.gc();
            long bytes = THREADS.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            Object result = operation.apply(order);
            millis[run] = (System.nanoTime() - start) / 1e6;
            megabytes[run] = (THREADS.getCurrentThreadAllocatedBytes() - bytes) / 1e6;
            Reference.reachabilityFence(result);
        }
        return new Sample(Table.median(millis), Table.median(megabytes));
    }

    /** Half the objects are lines, which point back at the order, and half are their products. */
    private static Order graph(int objects) {
        Order order = new Order();
        for (int i = 0; i < objects / 2; i++) {
            Line line = new Line();
            line.order = order;
            line.product = new Product();
            line.product.name = "tea";
            line.quantity = i;
            order.lines.add(line);
        }
        return order;
    }

    /** Keeps sharing, as {@link Copies} does, so it has to remember each object. */
    private static Order copyByHand(Order order) {
        Map<Object, Object> copies = new IdentityHashMap<>();
        Order copy = new Order();
        for (Line line : order.lines) {
            copy.lines.add((Line) copies.computeIfAbsent(line, unseen -> {
                Line fresh = new Line();
                fresh.order = copy;
                fresh.quantity = line.quantity;
                fresh.product = (Product) copies.computeIfAbsent(line.product, any -> copyOf(line.product));
                return fresh;
            }));
        }
        return copy;
    }

    private static Product copyOf(Product product) {
        Product fresh = new Product();
        fresh.name = product.name;
        return fresh;
    }
}
