package holdfast.bench.report;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times whole processes that use each of many small classes once, beside twins with the same checks by hand. */
final class Startup {
    /** The name is what {@code -Donly} searches, and the kind is a folder of {@link StartupSources templates}. */
    private record Row(String name, String kind, boolean childLoader, String description) {}

    private static final List<Row> ROWS = List.of(
            new Row("scalars", "scalars", false, "`Freezable` of scalars, `@WriteOnce`, `@Lazy`"),
            new Row("child", "scalars", true, "`Freezable` of scalars, in a child loader"),
            new Row("list", "list", false, "`Freezable` with a list, `@WriteOnce`, `@Lazy`"),
            new Row("initializer", "initializer", false, "`@Initializer`, `@RequiresInit`, `@Monotonic`"),
            new Row("hook", "hook", false, "`GetHook`, `@Intercept` on the class"));

    private final int runs;
    private final Path launcher;
    private final List<String> commands = new ArrayList<>();

    private Startup(int runs, Path launcher) {
        this.runs = runs;
        this.launcher = launcher;
    }

    static List<Table> measure(Settings settings, int classes, int runs) throws IOException, InterruptedException {
        List<Row> rows = ROWS.stream()
                .filter(row -> settings.only().matcher(row.name()).find())
                .toList();
        if (rows.isEmpty()) {
            // No failure, because the same expression may be meant for the rows of "calls".
            System.out.println("No row of startup matches. Their names are "
                    + ROWS.stream().map(Row::name).toList());
            return List.of();
        }
        Path folder = Path.of("target", "startup", settings.route().id()).toAbsolutePath();
        System.out.printf("%nThe start-up jars, and commands.txt with the commands that run them, go to %s%n", folder);
        // Everything is built first, so that this JVM is idle while the others are timed.
        Startup startup = new Startup(runs, StartupJars.launcher(folder));
        Map<String, StartupJars> jars = new LinkedHashMap<>();
        StartupSizes sizes = new StartupSizes();
        for (Row row : rows) {
            if (!jars.containsKey(row.kind())) {
                jars.put(row.kind(), StartupJars.build(row.kind(), classes, settings.route(), folder));
                sizes.add(row.description(), jars.get(row.kind()));
            }
        }
        Table times = new Table(
                "start-up",
                "one class: ms",
                "by hand",
                "ratio",
                Table.count(classes) + " classes: ms",
                "by hand",
                "ratio");
        for (Row row : rows) {
            times.row(startup.cells(row, jars.get(row.kind())));
        }
        Files.write(folder.resolve("commands.txt"), startup.commands);
        return List.of(times, sizes.table());
    }

    private Object[] cells(Row row, StartupJars jars) throws IOException, InterruptedException {
        // These runs also bring the jars into the file cache.
        Processes.run(woven(row, jars, StartupSources.RULES));
        Processes.run(byHand(row, jars, StartupSources.RULES));
        List<String> cells = new ArrayList<>(List.of(row.description()));
        for (String main : List.of(StartupSources.USE_ONE, StartupSources.USE_ALL)) {
            cells.addAll(compare(woven(row, jars, main), byHand(row, jars, main)));
        }
        return cells.toArray();
    }

    /** The sides take turns, so that a change in the machine's load affects both. */
    private List<String> compare(List<String> woven, List<String> byHand) throws IOException, InterruptedException {
        commands.add("java " + String.join(" ", woven));
        commands.add("java " + String.join(" ", byHand));
        double[] wovenMillis = new double[runs];
        double[] byHandMillis = new double[runs];
        for (int run = 0; run < runs; run++) {
            wovenMillis[run] = Processes.millis(woven);
            byHandMillis[run] = Processes.millis(byHand);
        }
        double ours = Table.median(wovenMillis);
        double theirs = Table.median(byHandMillis);
        return List.of(Table.figure(ours), Table.figure(theirs), Table.figure(ours / theirs));
    }

    private List<String> woven(Row row, StartupJars jars, String main) {
        return command(row, jars.woven(), main, Processes.RUNTIME);
    }

    private List<String> byHand(Row row, StartupJars jars, String main) {
        return command(row, jars.byHand(), main);
    }

    private List<String> command(Row row, Path jar, String main, String... libraries) {
        String classPath = Stream.concat(
                        Stream.of((row.childLoader() ? launcher : jar).toString()), Stream.of(libraries))
                .collect(Collectors.joining(File.pathSeparator));
        return row.childLoader()
                ? List.of("-cp", classPath, StartupSources.LAUNCHER, jar.toString(), main)
                : List.of("-cp", classPath, main);
    }
}
