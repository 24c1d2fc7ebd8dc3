package holdfast.bench.report;

import com.github.benmanes.caffeine.cache.Caffeine;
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

/** Times the weave jar and ajc on real jars, JVM start included. */
final class Weaving {
    private static final int RUNS = 3;
    private static final Path FOLDER = Path.of("target", "weaving");
    private static final String OUT = FOLDER.resolve("woven.jar").toString();
    private static final String CLASS_PATH = String.join(
            File.pathSeparator,
            jarOf(JoinPoint.class),
            jarOf(InternalFutures.class),
            jarOf(CanIgnoreReturnValue.class));

    private Weaving() {}

    static Table measure() throws IOException, InterruptedException {
        Files.createDirectories(FOLDER);
        Table table = new Table("input", "weave jar: s", "ajc with Holdfast: s", "ajc with no aspect: s");
        String caffeine = jarOf(Caffeine.class);
        for (String jar : List.of(jarOf(ImmutableList.class), caffeine)) {
            table.row(
                    Path.of(jar).getFileName() + ", no feature",
                    weaver(jar),
                    ajc("-aspectpath", jarOf(Holdfast.class), "-inpath", jar),
                    ajc("-inpath", jar));
        }
        for (int copies : new int[] {1, 10}) {
            String jar = FeaturedCaffeine.write(Path.of(caffeine), copies, FOLDER.resolve("featured.jar"))
                    .toString();
            String input = copies == 1 ? "Caffeine with a `@WriteOnce` field in every class" : "ten copies of that";
            table.row(input, weaver(jar), "", ajc("-inpath", jar));
        }
        return table;
    }

    private static String weaver(String jar) throws IOException, InterruptedException {
        // Installing Holdfast puts the two jars side by side.
        String weaver = jarOf(Holdfast.class).replaceFirst("\\.jar$", "-weave.jar");
        return seconds(List.of("-jar", weaver, "--classpath", CLASS_PATH, "--output", OUT, jar));
    }

    private static String ajc(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of("-cp", jarOf(Main.class), Main.class.getName(), "-17", "-cp", CLASS_PATH, "-outjar", OUT));
        command.addAll(List.of(arguments));
        return seconds(command);
    }

    /** The median time that {@code java} takes with these arguments. */
    private static String seconds(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
                throw new IllegalStateException("Failed: " + command);
            }
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        return Table.figure(Table.median(seconds));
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
