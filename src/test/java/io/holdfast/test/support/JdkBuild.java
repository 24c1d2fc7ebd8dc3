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
            List<String> brief =
                    Jdks.shortLived().stream().map(option -> "-J" + option).toList();
            run("javac", brief, sources, "--release", level, "-cp", Compilers.withLibrary(), "-d", "plain")
                    .succeeded();
        }
        if (route == Route.WEAVE_JAR) {
            Command weaver = run("java", Jdks.shortLived(), "-jar", Weaver.jar(), "--output", woven(), "plain");
            return new Command(weaver.exit(), weaver.output().replaceFirst("Wove .*\\R", ""));
        }
        return run(
                "java",
                Jdks.shortLived(),
                List.of("-cp", Compilers.locationOf(Main.class), Main.class.getName()),
                "-" + level,
                "-proceedOnError",
                "-proc:none",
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

    /** An argument that is a list stands for its elements. */
    private Command run(String tool, Object... arguments) {
        Path program = level == 25 ? Jdks.tool25(tool) : Jdks.tool(tool);
        return Command.run(
                folder,
                Stream.concat(Stream.of(program), Stream.of(arguments))
                        .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
                        .toArray());
    }
}
