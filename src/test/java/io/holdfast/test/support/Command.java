package io.holdfast.test.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A program that has run in a process of its own, for the tests named {@code *IT}.
 *
 * @param output both of its streams
 */
public record Command(int exit, String output) {
    /** Runs the {@code java} of this JVM. The arguments are strings or paths. */
    public static Command java(Path folder, Object... arguments) {
        return run(folder, List.of(Path.of(System.getProperty("java.home"), "bin", "java")), arguments);
    }

    /** Runs Maven on a consumer project, with the repository that the build has put the packaged library in. */
    public static Command maven(Path project, Object... arguments) {
        String launcher = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
        return run(
                project,
                List.of(
                        Path.of(System.getProperty("maven.home"), "bin", launcher),
                        "--batch-mode",
                        "--no-transfer-progress",
                        "--global-settings",
                        consumerSettings(),
                        "-Dmaven.repo.local=" + Path.of("target/it-repository").toAbsolutePath()),
                arguments);
    }

    private static Path consumerSettings() {
        try {
            String url =
                    Path.of(System.getProperty("developer.repository")).toUri().toString();
            String settings = Files.readString(Path.of("src/it/settings.xml")).replace("@localRepositoryUrl@", url);
            return Files.writeString(Path.of("target/it-settings.xml"), settings)
                    .toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Command run(Path folder, List<Object> program, Object... arguments) {
        List<Object> words = new ArrayList<>(program);
        words.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(
                        words.stream().map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Command(process.waitFor(), output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
