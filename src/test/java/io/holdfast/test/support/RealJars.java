package io.holdfast.test.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/** Other people's jars, which {@code src/it/real-jars/pom.xml} lists. For tests named {@code *IT}. */
public record RealJars(Path folder) {
    public static RealJars fetchInto(Path folder) {
        return fetchInto(folder, "src/it/real-jars");
    }

    /** For a test that needs only a few large jars, which the pom of another such project lists. */
    public static RealJars fetchInto(Path folder, String project) {
        ConsumerProject.copyOf(project, folder).maven("dependency:copy").succeeded();
        return new RealJars(folder.resolve("target/dependency"));
    }

    /** Fetches the dependencies of a project's pom, with all that they need. */
    public static RealJars fetchDependenciesInto(Path folder, String project) {
        ConsumerProject.copyOf(project, folder)
                .maven("dependency:copy-dependencies")
                .succeeded();
        return new RealJars(folder.resolve("target/dependency"));
    }

    public Path[] all() {
        return Compilers.files(folder, ".jar").toArray(Path[]::new);
    }

    /** The name is the artifact's id, and then its classifier if it has one. */
    public Path named(String name) {
        Path jar = folder.resolve(name + ".jar");
        assertThat(jar).isRegularFile();
        return jar;
    }
}
