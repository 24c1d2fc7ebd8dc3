package io.holdfast.test.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.tool.Options;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.Jdk;
import io.holdfast.tool.weave.Weaving;
import io.holdfast.weave.Weave;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs Holdfast's weaver in this JVM. */
public final class Weaver {
    private Weaver() {}

    /** The packaged weaver, for tests named {@code *IT}. */
    public static Path jar() {
        return Path.of("target/holdfast-" + System.getProperty("holdfast.version") + "-weave.jar")
                .toAbsolutePath();
    }

    /** The arguments are strings or paths, as on the command line. */
    public static Checker.Result run(Object... arguments) {
        return Checker.capture(Weave::run, arguments);
    }

    /** Weaves into a new folder or jar, which must succeed without a warning about the run, and gives that. */
    public static Path weave(Path classes, Path out, Path... classPath) {
        Checker.Result result = run("--classpath", Compilers.withLibrary(classPath), "--output", out, classes);
        assertThat(result.err()).isEmpty();
        assertThat(result.exit()).as(result.out()).isZero();
        return out;
    }

    /** Weaves as {@code -Dholdfast.check.skip} does, for classes that break a rule on purpose. */
    public static Report withoutChecker(Path classes, Path out, List<Path> classPath) {
        return Weaving.run(new Options(List.of(classes), classPath, out), Jdk.running(), false);
    }

    /** The build calls this to weave the unit tests, from the first folder into the second. */
    public static void main(String[] folders) {
        List<Path> classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .toList();
        Report report = withoutChecker(Path.of(folders[0]), Path.of(folders[1]), classPath);
        assertThat(report.failures()).isEmpty();
        assertThat(report.findings()).isEmpty();
    }
}
