package io.holdfast.test.weave;

import io.holdfast.internal.reflect.Throwables;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.FeaturePackages;
import io.holdfast.test.support.Jars;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** Small programs whose public class {@code Main} has a static method {@code run}. */
final class Program {
    static final String IMPORTS = FeaturePackages.IMPORTS + "import java.util.*; ";

    /** A method for {@code Main} that gives "ok", or the simple name of what a step throws. */
    static final String ATTEMPT = """
            static String attempt(Runnable step) {
                try { step.run(); return "ok"; } catch (RuntimeException e) { return e.getClass().getSimpleName(); }
            }
            """;

    private Program() {}

    /** Compiles the members of {@code Main} with javac, and gives the folder of classes. */
    static Path compile(Path folder, String members, Path... classPath) {
        Path sources =
                Compilers.write(folder.resolve("src"), "Main.java", IMPORTS + "public class Main {" + members + "}");
        return Compilers.javac(sources, folder.resolve("plain"), classPath);
    }

    /** Repeats code, in which {@code %d} counts from 1. */
    static String repeat(int times, String code) {
        return IntStream.rangeClosed(1, times).mapToObj(code::formatted).collect(Collectors.joining(" "));
    }

    /** Gives the result as text, or throws what the program throws. */
    static String run(Path... classPath) throws IOException, ReflectiveOperationException {
        try (URLClassLoader loader = Compilers.load(classPath)) {
            return String.valueOf(loader.loadClass("Main").getMethod("run").invoke(null));
        } catch (InvocationTargetException e) {
            throw Throwables.rethrow(e.getCause());
        }
    }

    /** A checksum of every file below a folder, to tell whether anything has changed. */
    static Map<String, Long> snapshot(Path folder) throws IOException {
        Map<String, Long> sums = new TreeMap<>();
        Jars.entriesOf(folder).forEach((name, bytes) -> {
            CRC32 sum = new CRC32();
            sum.update(bytes);
            sums.put(name, sum.getValue());
        });
        return sums;
    }
}
