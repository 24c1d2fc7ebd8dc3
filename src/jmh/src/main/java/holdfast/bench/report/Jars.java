package holdfast.bench.report;

import io.holdfast.Holdfast;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.aspectj.lang.JoinPoint;
import org.aspectj.tools.ajc.Main;

/** Compiles, weaves and packs classes as a user's Maven build does. */
final class Jars {
    private Jars() {}

    static void compile(Path sources, Path classes) throws IOException {
        List<String> arguments = new ArrayList<>(
                List.of("-g", "--release", "17", "-proc:none", "-cp", Processes.RUNTIME, "-d", classes.toString()));
        try (Stream<Path> files = Files.walk(sources)) {
            files.filter(Files::isRegularFile).map(Path::toString).sorted().forEach(arguments::add);
        }
        run("javac", arguments.toArray(String[]::new));
    }

    /** Both routes end with the checker, because a class that was not woven would start very quickly. */
    static void weave(Route route, Path classes, Path woven) throws IOException, InterruptedException {
        String in = classes.toString();
        String out = woven.toString();
        String aspectj = Processes.jarOf(JoinPoint.class);
        if (route == Route.WEAVE) {
            Processes.run(List.of("-jar", Processes.tool("weave"), "--classpath", aspectj, "--output", out, in));
        } else {
            Processes.run(List.of(
                    "-cp",
                    Processes.jarOf(Main.class),
                    Main.class.getName(),
                    "-17",
                    "-cp",
                    aspectj,
                    "-aspectpath",
                    Processes.jarOf(Holdfast.class),
                    "-inpath",
                    in,
                    "-d",
                    out));
            Processes.run(List.of("-jar", Processes.tool("check"), "--classpath", aspectj, out));
        }
    }

    /** Writes the jar beside the folder, and under its name. */
    static Path pack(Path classes) {
        Path jar = classes.resolveSibling(classes.getFileName() + ".jar");
        run("jar", "--create", "--file", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    /** Deletes what an earlier build has left in the folder, which would otherwise end up in the jars. */
    static Path cleaned(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        return Files.createDirectories(folder);
    }

    private static void run(String tool, String... arguments) {
        ToolProvider provider = ToolProvider.findFirst(tool)
                .orElseThrow(() -> new IllegalStateException("This Java has no " + tool + ". Use a JDK."));
        if (provider.run(System.out, System.err, arguments) != 0) {
            throw new IllegalStateException(tool + " failed. Its messages are above.");
        }
    }
}
