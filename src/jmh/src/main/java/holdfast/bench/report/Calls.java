package holdfast.bench.report;

import holdfast.bench.Crowd;
import holdfast.bench.JcabiCatalog;
import holdfast.bench.report.Comparison.Baseline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks, and sets each beside its baselines. */
final class Calls {
    private static final String LOG = "target/jmh.log";

    /** Without a small, pre-touched heap, allocation would time the kernel's page faults. */
    private static final List<String> JVM_OPTIONS =
            List.of("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC");

    /** By benchmark: its cost with one class and, if it takes a {@link Crowd}, with twenty. */
    private final Map<String, List<Cost>> costs = new HashMap<>();

    private Calls() {}

    static Table measure(Settings settings) throws IOException, RunnerException {
        System.out.printf(
                "JMH is running with the benchmarks in %s, forks: %d, and writes to %s%n",
                settings.childLoader() ? "a class loader below Holdfast's" : "Holdfast's class loader",
                settings.forks(),
                LOG);
        return run(
                rows(settings.only()),
                settings.childLoader(),
                new OptionsBuilder()
                        .forks(settings.forks())
                        .jvmArgs(JVM_OPTIONS.toArray(String[]::new))
                        .warmupIterations(4)
                        .warmupTime(TimeValue.milliseconds(200))
                        .measurementIterations(4)
                        .measurementTime(TimeValue.milliseconds(200)));
    }

    /** Shows that every benchmark runs. The figures mean nothing. */
    static Table tryOut() throws IOException, RunnerException {
        return run(Comparison.ALL, false, briefly().forks(0));
    }

    /** Shows that a benchmark runs in a child loader. One row has to do, because each benchmark needs a fork. */
    static Table tryOutChildLoader() throws IOException, RunnerException {
        return run(rows(Pattern.compile("Freezing\\.write$")), true, briefly().forks(1));
    }

    private static ChainedOptionsBuilder briefly() {
        return new OptionsBuilder()
                .param("classes", "2")
                .warmupIterations(0)
                .measurementIterations(1)
                .measurementTime(TimeValue.milliseconds(1));
    }

    private static List<Comparison> rows(Pattern wanted) {
        return Comparison.ALL.stream()
                .filter(row -> wanted.matcher(row.benchmark()).find())
                .toList();
    }

    private static Table run(List<Comparison> rows, boolean childLoader, ChainedOptionsBuilder options)
            throws IOException, RunnerException {
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("No benchmark matches. Their names are like Caching.lazyFirst.");
        }
        requireWovenJcabiPeer();
        for (Comparison row : rows) {
            options.include(exactly(row.benchmark()));
            row.baselines().forEach(baseline -> options.include(exactly(baseline.benchmark())));
        }
        options.mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .output(LOG);
        Calls calls = new Calls();
        Collection<RunResult> results =
                childLoader ? ChildForks.run(options, JVM_OPTIONS) : new Runner(options.build()).run();
        results.stream().sorted(Comparator.comparing(RunResult::getParams)).forEach(calls::add);
        return calls.table(rows);
    }

    /** Holdfast's checker knows nothing of jcabi, and without its advice the peer would compute on every call. */
    private static void requireWovenJcabiPeer() {
        if (Arrays.stream(JcabiCatalog.class.getDeclaredFields())
                .noneMatch(field -> field.getName().startsWith("ajc$"))) {
            throw new IllegalStateException("JcabiCatalog lacks jcabi's aspects. Run mvn compile first.");
        }
    }

    private static String exactly(String benchmark) {
        return Pattern.quote("." + benchmark) + "$";
    }

    private void add(RunResult result) {
        String name = result.getParams().getBenchmark();
        double nanos = result.getPrimaryResult().getStatistics().getPercentile(50);
        Result<?> allocation = result.getSecondaryResults().get("gc.alloc.rate.norm");
        // JMH may give none for a very short run.
        long bytes = allocation == null
                ? Cost.UNKNOWN
                : Math.round(allocation.getStatistics().getPercentile(50));
        costs.computeIfAbsent(name.substring(Crowd.class.getPackageName().length() + 1), any -> new ArrayList<>())
                .add(new Cost(nanos, bytes));
    }

    private Table table(List<Comparison> rows) {
        Table table = new Table("operation", "ns", "B", "compared with", "ns", "B", "ratio");
        for (Comparison row : rows) {
            List<Cost> ours = costs.get(row.benchmark());
            for (Baseline baseline : row.baselines()) {
                List<Cost> theirs = costs.get(baseline.benchmark());
                boolean first = baseline == row.baselines().get(0);
                table.row(
                        first ? row.operation() : "",
                        first ? nanos(ours) : "",
                        first ? bytes(ours) : "",
                        baseline.name(),
                        nanos(theirs),
                        bytes(theirs),
                        each(ours, i -> ratio(ours.get(i), at(theirs, i))));
            }
        }
        return table;
    }

    private static String ratio(Cost ours, Cost theirs) {
        double ratio = ours.nanos() / theirs.nanos();
        return ratio < 0.1 ? "1:" + Math.round(1 / ratio) : Table.figure(ratio);
    }

    /** Code that shares nothing between classes is measured with one class only. */
    private static Cost at(List<Cost> costs, int index) {
        return costs.get(Math.min(index, costs.size() - 1));
    }

    private static String nanos(List<Cost> costs) {
        return each(costs, i -> Table.figure(costs.get(i).nanos()));
    }

    private static String bytes(List<Cost> costs) {
        return each(costs, i -> costs.get(i).bytesText());
    }

    private static String each(List<Cost> costs, IntFunction<String> cell) {
        return IntStream.range(0, costs.size()).mapToObj(cell).distinct().collect(Collectors.joining(" / "));
    }
}
