package holdfast.bench.report;

import com.google.common.collect.ImmutableList;
import com.google.common.util.concurrent.internal.InternalFutures;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.holdfast.Holdfast;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aspectj.lang.JoinPoint;
import org.aspectj.tools.ajc.Main;

/** Times ajc, JVM start included, on a real jar that uses no feature: with Holdfast, and with an aspect that is empty. */
final class Weaving {
    private static final int RUNS = 3;
    private static final double LIMIT = 1.5;

    private Weaving() {}

    static Table measure() throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("target", "weaving"));
        String empty = folder.resolve("empty.jar").toString();
        ajc(Files.writeString(folder.resolve("Empty.aj"), "aspect Empty {}").toString(), "-outjar", empty);
        String guava = jarOf(ImmutableList.class);
        String out = folder.resolve("woven.jar").toString();
        double[] ours = new double[RUNS];
        double[] base = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            ours[run] = ajc("-aspectpath", jarOf(Holdfast.class), "-inpath", guava, "-outjar", out);
            base[run] = ajc("-aspectpath", empty, "-inpath", guava, "-outjar", out);
        }
        double ratio = Table.median(ours) / Table.median(base);
        Table table = new Table("input", "Holdfast: s", "empty aspect: s", "ratio", "at most 1.5x");
        table.row(
                Path.of(guava).getFileName(),
                Table.figure(Table.median(ours)),
                Table.figure(Table.median(base)),
                Table.figure(ratio),
                Table.verdict(ratio <= LIMIT));
        return table;
    }

    /** Gives the seconds that it took. */
    private static double ajc(String... arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = String.join(
                File.pathSeparator,
                jarOf(JoinPoint.class),
                jarOf(InternalFutures.class),
                jarOf(CanIgnoreReturnValue.class));
        List<String> command =
                new ArrayList<>(List.of(java, "-cp", jarOf(Main.class), Main.class.getName(), "-17", "-cp", classPath));
        command.addAll(List.of(arguments));
        long start = System.nanoTime();
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException("ajc failed: " + command);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static String jarOf(Class<?> type) {
        try {
            return Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
