package holdfast.bench.report;

import com.google.common.util.concurrent.internal.InternalFutures;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.holdfast.Holdfast;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aspectj.lang.JoinPoint;

/** Runs the build tools, and other Java programs, as processes of their own. */
final class Processes {
    /** What the real jars depend on. */
    static final String CLASS_PATH = String.join(
            File.pathSeparator,
            jarOf(JoinPoint.class),
            jarOf(InternalFutures.class),
            jarOf(CanIgnoreReturnValue.class));

    /** What a woven application needs. */
    static final String RUNTIME = jarOf(Holdfast.class) + File.pathSeparator + jarOf(JoinPoint.class);

    private static final int RUNS = 3;

    private Processes() {}

    /** The jar of the checker or the weaver. Installing Holdfast puts them beside the library. */
    static String tool(String classifier) {
        return jarOf(Holdfast.class).replaceFirst("\\.jar$", "-" + classifier + ".jar");
    }

    /** The median time that {@code java} takes with these arguments. */
    static String seconds(List<String> arguments) throws IOException, InterruptedException {
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            seconds[run] = millis(arguments) / 1e3;
        }
        return Table.figure(Table.median(seconds));
    }

    /** The wall time of one run. */
    static double millis(List<String> arguments) throws IOException, InterruptedException {
        long start = System.nanoTime();
        run(arguments);
        return (System.nanoTime() - start) / 1e6;
    }

    static void run(List<String> arguments) throws IOException, InterruptedException {
        if (!succeeds(arguments)) {
            throw new IllegalStateException("Failed, see target/process.log: java " + String.join(" ", arguments));
        }
    }

    static boolean succeeds(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ProcessBuilder process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(Path.of("target", "process.log").toFile());
        return process.start().waitFor() == 0;
    }

    static String jarOf(Class<?> type) {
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
