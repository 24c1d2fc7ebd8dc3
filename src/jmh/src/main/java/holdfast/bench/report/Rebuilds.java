package holdfast.bench.report;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times the first weave of a folder and the weave after an edit, against javac on all classes, JVM start included. */
final class Rebuilds {
    private static final Path FOLDER = Path.of("target", "rebuilds");
    private static final Path SOURCES = FOLDER.resolve("src");
    private static final Path CLASSES = FOLDER.resolve("classes");

    /** Each class names the one before it, so an edit has classes to spread to. */
    private static final String SOURCE = """
            package app;
            public class C%1$d implements io.holdfast.freeze.Freezable {
                @io.holdfast.field.WriteOnce String id;
                int size;
                public void setId(String id) { this.id = id; }
                public void copy(C%2$d other) { size = other.size; }
                @io.holdfast.cache.Lazy public String label() { return id + %3$d; }
            }
            """;

    private Rebuilds() {}

    /** Each figure is the median of this many runs. */
    static Table measure(int runs, int... counts) throws IOException, InterruptedException {
        Table table = new Table(
                "classes", "javac: s", "first weave", "no edit", "one class edited", "one edited, all compiled again");
        for (int count : counts) {
            double[][] millis = new double[5][runs];
            for (int run = 0; run < runs; run++) {
                double[] times = once(count);
                for (int column = 0; column < times.length; column++) {
                    millis[column][run] = times[column];
                }
            }
            double javac = Table.median(millis[0]);
            List<String> ratios = Stream.of(millis)
                    .map(times -> Table.figure(Table.median(times) / javac) + "x")
                    .toList();
            table.row(
                    String.format(Locale.ROOT, "%,d", count),
                    Table.figure(javac / 1e3),
                    ratios.get(1),
                    ratios.get(2),
                    ratios.get(3),
                    ratios.get(4));
        }
        return table;
    }

    private static double[] once(int count) throws IOException, InterruptedException {
        deleteFolder();
        Files.createDirectories(SOURCES);
        List<String> files = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            files.add(write(i, 0));
        }
        String all = "@" + Files.write(FOLDER.resolve("sources.txt"), files);
        double javac = javac(all);
        double first = weave();
        double unedited = weave();
        javac(write(count / 2, 1));
        double edited = weave();
        write(count / 2, 2);
        javac(all);
        return new double[] {javac, first, unedited, edited, weave()};
    }

    private static String write(int number, int edit) throws IOException {
        String source = SOURCE.formatted(number, Math.max(0, number - 1), edit);
        return Files.writeString(SOURCES.resolve("C" + number + ".java"), source)
                .toString();
    }

    private static double javac(String sources) throws IOException, InterruptedException {
        String classPath = Processes.RUNTIME + File.pathSeparator + CLASSES;
        return Processes.millis(List.of(
                "-m", "jdk.compiler/com.sun.tools.javac.Main", "-cp", classPath, "-d", CLASSES.toString(), sources));
    }

    private static double weave() throws IOException, InterruptedException {
        return Processes.millis(List.of("-jar", Processes.tool("weave"), CLASSES.toString()));
    }

    private static void deleteFolder() throws IOException {
        if (Files.exists(FOLDER)) {
            try (Stream<Path> files = Files.walk(FOLDER)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
