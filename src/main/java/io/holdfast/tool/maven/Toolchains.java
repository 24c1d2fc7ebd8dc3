package io.holdfast.tool.maven;

import io.holdfast.tool.classfile.Jdk;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;

/** Finds the JDK that javac has compiled against, in the way that the compiler plugin chooses it. */
public record Toolchains(ToolchainManager manager, MavenSession session, MavenProject project) {
    private static final String TYPE = "jdk";

    /**
     * Opens the JDK of the main classes or of the test classes, which can fail. If several executions compile them, as
     * for a multi-release jar, it is the newest.
     */
    Jdk open(boolean tests) {
        List<Optional<Path>> homes =
                requirements(tests).stream().map(this::homeFor).distinct().toList();
        return open(homes.stream()
                .max(Comparator.comparingInt(Toolchains::versionOf))
                .orElseGet(() -> homeFor(Map.of())));
    }

    /** The {@code <jdkToolchain>} of each execution that compiles the classes. It is empty where there is none. */
    private List<Map<String, String>> requirements(boolean tests) {
        Plugin compiler = project.getPlugin(Setup.JAVAC);
        return compiler == null
                ? List.of()
                : Execution.allOf(compiler)
                        .filter(execution -> execution.runs(tests ? "testCompile" : "compile"))
                        .map(execution -> execution.map("jdkToolchain"))
                        .toList();
    }

    /** Empty for Maven's own JDK. Where no toolchain fits, the compiler plugin takes the one of the whole build. */
    private Optional<Path> homeFor(Map<String, String> requirements) {
        List<Toolchain> fitting =
                requirements.isEmpty() ? List.of() : manager.getToolchains(session, TYPE, requirements);
        return fitting.stream()
                .findFirst()
                .or(() -> Optional.ofNullable(manager.getToolchainFromBuildContext(TYPE, session)))
                .map(toolchain -> toolchain.findTool("javac"))
                .map(javac -> Path.of(javac, "..", "..").normalize());
    }

    private static int versionOf(Optional<Path> home) {
        try (Jdk jdk = open(home)) {
            return jdk.classFileVersion();
        }
    }

    private static Jdk open(Optional<Path> home) {
        return home.map(Jdk::at).orElseGet(Jdk::running);
    }
}
