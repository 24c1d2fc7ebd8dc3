package holdfast.bench.report;

import com.google.common.collect.ImmutableList;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;

/** Times the checker's jar on Guava and on ten times as much, and finds how much heap it needs. */
final class Checking {
    private static final Path FOLDER = Path.of("target", "checking");
    private static final int MOST_MEGABYTES = 2560;

    private Checking() {}

    static Table measure() throws IOException, InterruptedException {
        Files.createDirectories(FOLDER);
        Path guava = Path.of(Processes.jarOf(ImmutableList.class));
        Path copies = RenamedCopies.write(guava, "com/google/common", 10, bytes -> bytes, FOLDER.resolve("copies.jar"));
        Table table = new Table("input", "classes", "s", "a heap that suffices: MB");
        row(table, guava.getFileName().toString(), guava);
        row(table, "ten renamed copies of its `com.google.common`", copies);
        return table;
    }

    private static void row(Table table, String input, Path jar) throws IOException, InterruptedException {
        String classPath = Processes.CLASS_PATH + File.pathSeparator + Processes.jarOf(ImmutableList.class);
        List<String> command = List.of("-jar", Processes.tool("check"), "--classpath", classPath, jar.toString());
        try (ZipFile classes = new ZipFile(jar.toFile())) {
            long count = classes.stream()
                    .filter(entry -> entry.getName().endsWith(".class"))
                    .count();
            table.row(input, Table.figure(count), Processes.seconds(command), sufficientHeap(command));
        }
    }

    private static int sufficientHeap(List<String> command) throws IOException, InterruptedException {
        for (int megabytes = 10; megabytes <= MOST_MEGABYTES; megabytes *= 2) {
            List<String> limited = new ArrayList<>(List.of("-XX:+UseSerialGC", "-Xmx" + megabytes + "m"));
            limited.addAll(command);
            if (Processes.succeeds(limited)) {
                return megabytes;
            }
        }
        throw new IllegalStateException("The checker fails with any heap. See target/process.log.");
    }
}
