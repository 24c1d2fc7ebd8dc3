package io.holdfast.test.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.StreamSupport;

/** A user's Maven project in a temporary folder, built against the packaged jar. For tests named {@code *IT}. */
public record ConsumerProject(Path folder) {
    /** A copy of a project of this repository, without what earlier builds left in it. */
    public static ConsumerProject copyOf(String project, Path folder) {
        Path source = Path.of(project);
        try {
            for (Path file : Compilers.files(source, "")) {
                Path relative = source.relativize(file);
                if (Files.isRegularFile(file) && !isBuildOutput(relative)) {
                    Files.createDirectories(folder.resolve(relative).getParent());
                    Files.copy(file, folder.resolve(relative));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ConsumerProject(folder);
    }

    public ConsumerProject write(String file, String text) {
        Compilers.write(folder, file, text);
        return this;
    }

    /** Replaces text, which must be there. */
    public ConsumerProject edit(String file, String from, String to) {
        return write(file, Edits.replace(read(folder.resolve(file)), from, to));
    }

    public ConsumerProject with(MavenSetup setup) {
        return write("pom.xml", setup.in(read(folder.resolve("pom.xml"))));
    }

    public Command mavenOn(Path javaHome, String... arguments) {
        return Command.mavenOn(javaHome, folder, (Object[]) arguments);
    }

    public Command maven(String... arguments) {
        return Command.maven(folder, (Object[]) arguments);
    }

    /** Runs Maven, which must succeed and run every test class of the project without skipping a test. Gives its log. */
    public String passesItsTests(String... arguments) {
        String log = maven(arguments).succeeded();
        assertThat(Compilers.files(folder, "Test.java"))
                .isNotEmpty()
                .map(file -> file.getFileName().toString().replace(".java", ""))
                .allSatisfy(name -> assertThat(log)
                        .containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0, Skipped: 0, .*\\." + name));
        return log;
    }

    private static boolean isBuildOutput(Path relative) {
        return StreamSupport.stream(relative.spliterator(), false).anyMatch(name -> name.endsWith("target"));
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
