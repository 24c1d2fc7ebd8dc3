package holdfast.bench.report;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/**
 * Runs JMH in forks that have Holdfast and aspectjrt on the class path, and everything else in a {@link ChildLoader}.
 * JMH is in the child too, because it looks for a benchmark in its own loader.
 */
final class ChildForks {
    private static final String CLASS_PATH = "java.class.path";
    private static final Path FOLDER = Path.of("target", "child-loader");

    private ChildForks() {}

    static Collection<RunResult> run(ChainedOptionsBuilder options, List<String> jvmOptions)
            throws IOException, RunnerException {
        String everything = System.getProperty(CLASS_PATH);
        List<String> arguments = new ArrayList<>(jvmOptions);
        arguments.add("-Djava.system.class.loader=" + ChildLoader.class.getName());
        arguments.add("-D" + ChildLoader.PATH + "=" + everything);
        options.jvmArgs(arguments.toArray(String[]::new)).addProfiler(ChildLoaderCheck.class);
        // JMH has no option for a fork's class path, and passes on this property.
        System.setProperty(CLASS_PATH, folderWithLoader() + File.pathSeparator + Processes.RUNTIME);
        try {
            return new Runner(options.build()).run();
        } finally {
            System.setProperty(CLASS_PATH, everything);
        }
    }

    private static Path folderWithLoader() throws IOException {
        String name = ChildLoader.class.getName().replace('.', '/') + ".class";
        Path file = FOLDER.resolve(name);
        Files.createDirectories(file.getParent());
        try (InputStream bytes = ChildLoader.class.getResourceAsStream("/" + name)) {
            Files.write(file, bytes.readAllBytes());
        }
        return FOLDER.toAbsolutePath();
    }
}
