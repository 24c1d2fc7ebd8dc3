package io.holdfast.test.support;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aspectj.tools.ajc.Main;

/** Builds and runs the sources in a folder's {@code src} for one Java level, in processes of that level's JDK. */
public record JdkBuild(Path folder, int level) {
    public enum Route {
        AJC_COMPILES,
        AJC_WEAVES,
        WEAVE_JAR
    }

    /** ajc writes the classes even if there are errors. The weave jar's summary is left out of the output. */
    public Command weave(Route route) {
        boolean javacFirst = route != Route.AJC_COMPILES;
        if (javacFirst) {
            List<Path> sources = Compilers.files(folder.resolve("src"), ".java");
            run("javac", sources, "--release", level, "-cp", Compilers.withLibrary(), "-d", "plain")
                    .succeeded();
        }
        if (route == Route.WEAVE_JAR) {
            Command weaver = run("java", List.of("-jar", Weaver.jar()), "--output", woven(), "plain");
            return new Command(weaver.exit(), weaver.output().replaceFirst("Wove .*\\R", ""));
        }
        return run(
                "java",
                List.of("-XX:TieredStopAtLevel=1", "-cp", Compilers.locationOf(Main.class), Main.class.getName()),
                "-" + level,
                "-proceedOnError",
                "-warn:none",
                "-cp",
                Compilers.ASPECTJRT,
                "-aspectpath",
                Compilers.HOLDFAST,
                javacFirst ? "-inpath" : "-sourceroots",
                javacFirst ? "plain" : "src",
                "-d",
                woven());
    }

    public Path woven() {
        return folder.resolve("woven");
    }

    /** Runs a woven program, which must succeed, and gives its output. */
    public String output(String mainClass, String... jvmOptions) {
        return run("java", List.of(jvmOptions), "-cp", Compilers.withLibrary(woven()), mainClass)
                .succeeded();
    }

    private Command run(String tool, List<?> first, Object... rest) {
        Path program = level == 25 ? Jdks.tool25(tool) : Jdks.tool(tool);
        return Command.run(
                folder,
                Stream.of(List.of(program), first, List.of(rest))
                        .flatMap(List::stream)
                        .toArray());
    }
}
