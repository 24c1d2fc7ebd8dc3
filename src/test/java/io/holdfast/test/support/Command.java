package io.holdfast.test.support;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A finished process: its exit code, and all that it printed. */
public record Command(int exit, String output) {
    private static final long LIMIT_MINUTES = 10;

    /** Runs a program, whose words are strings or paths, with this JVM's JDK as {@code JAVA_HOME}. */
    public static Command run(Path folder, Object... words) {
        return runWith(Map.of(), folder, words);
    }

    /** The same, with these variables set in the program's environment. */
    public static Command runWith(Map<String, String> variables, Path folder, Object... words) {
        List<String> line = Arrays.stream(words).map(Object::toString).toList();
        try {
            Path log = Files.createTempFile("command", ".log");
            ProcessBuilder builder = new ProcessBuilder(line)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            builder.environment().put("JAVA_HOME", Jdks.HOME.toString());
            builder.environment().merge("MAVEN_OPTS", Jdks.SHORT_LIVED, (given, ours) -> given + " " + ours);
            builder.environment().putAll(variables);
            Process process = builder.start();
            if (!process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError("Did not end: " + line);
            }
            String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            Files.delete(log);
            return new Command(process.exitValue(), output);
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(line.toString(), e);
        }
    }

    /** Runs the {@code java} of this JVM. */
    public static Command java(Path folder, Object... arguments) {
        return run(
                folder,
                Stream.concat(Stream.of(Jdks.tool("java")), Stream.of(arguments))
                        .toArray());
    }

    /** Runs that {@code java} with the options for a short life, where the JIT compiler has no part in the test. */
    public static Command briefJava(Path folder, Object... arguments) {
        return java(
                folder,
                Stream.concat(Jdks.shortLived().stream(), Stream.of(arguments)).toArray());
    }

    /** Runs Maven on a consumer project, with the repository that the build has put the packaged library in. */
    public static Command maven(Path project, Object... arguments) {
        return mavenOn(Jdks.HOME, project, arguments);
    }

    static Command mavenOn(Path javaHome, Path project, Object... arguments) {
        return runWith(
                Map.of("JAVA_HOME", javaHome.toString()),
                project,
                Stream.concat(mavenWords(), Stream.of(arguments)).toArray());
    }

    /** The start of the command that {@link #maven} runs. */
    public static Stream<Object> mavenWords() {
        // The developer's mirror is in the user's settings if there are any, so ours take the other place.
        boolean hasUserSettings = Files.exists(Path.of(System.getProperty("user.home"), ".m2", "settings.xml"));
        return Stream.of(
                Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd"),
                "--batch-mode",
                "--no-transfer-progress",
                hasUserSettings ? "--global-settings" : "--settings",
                ConsumerSettings.FILE,
                // Two builds may fetch one file at once. This gives each download a temporary file of its own.
                "-Daether.connector.resumeDownloads=false",
                // Kotlin's daemon would outlive the tests.
                "-Dkotlin.compiler.daemon=false",
                "-Dmaven.repo.local=" + Path.of("target/it-repository").toAbsolutePath());
    }

    /** Gives the output of a command that must have succeeded. */
    public String succeeded() {
        if (exit != 0) {
            throw new AssertionError("Exit code " + exit + ":\n" + output);
        }
        return output;
    }

    /** Gives the output of a command that must have failed. */
    public String failed() {
        if (exit == 0) {
            throw new AssertionError("Exit code 0:\n" + output);
        }
        return output;
    }

    /** Each JVM writes a file of its own, so that no Maven reads one that is half written. */
    static final class ConsumerSettings {
        static final Path FILE = write();

        private static Path write() {
            try {
                String url = Path.of(System.getProperty("developer.repository"))
                        .toUri()
                        .toString();
                String template = Files.readString(Path.of("src/it/settings.xml"));
                Path file = Files.createTempFile("settings", ".xml");
                file.toFile().deleteOnExit();
                return Files.writeString(file, Edits.replace(template, "@localRepositoryUrl@", url));
            } catch (IOException e) {
                throw new AssertionError(e);
            }
        }
    }
}
