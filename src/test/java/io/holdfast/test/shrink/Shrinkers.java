package io.holdfast.test.shrink;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.RealJars;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the real ProGuard and R8, each in a JVM of its own. */
record Shrinkers(RealJars jars) {
    private static final Path JDK = Path.of(System.getProperty("java.home"));

    static Shrinkers fetchInto(Path folder) {
        assumeTrue(Files.isDirectory(JDK.resolve("jmods")), "ProGuard needs a JDK with the folder jmods");
        return new Shrinkers(RealJars.fetchInto(folder, "src/it/shrinkers"));
    }

    /** The options that give ProGuard these jars or folders, the libraries and the JDK. */
    static String options(List<Path> inputs, List<Path> libraries, Path out) {
        List<String> lines = new ArrayList<>();
        inputs.forEach(input -> lines.add("-injars '" + input + "'(!META-INF/MANIFEST.MF,!**module-info.class)"));
        lines.add("-outjars '" + out + "'");
        libraries.forEach(library -> lines.add("-libraryjars '" + library + "'(!**module-info.class)"));
        Stream.of("java.base", "java.desktop")
                .forEach(module -> lines.add("-libraryjars <java.home>/jmods/" + module + ".jmod(!**.jar;java/**)"));
        return String.join("\n", lines) + "\n";
    }

    /** Runs ProGuard in a folder, with these options. */
    Command proGuard(Path folder, String options) {
        String classPath = Compilers.files(jars.folder(), ".jar").stream()
                .filter(jar -> !jar.equals(jars.named("r8")))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        Compilers.write(folder, "app.pro", options);
        return Command.briefJava(folder, "-cp", classPath, "proguard.ProGuard", "@app.pro");
    }

    /** R8 finds the rules of the jars by itself. */
    Command r8(Path folder, List<Path> inputs, Path out, String options) {
        Compilers.write(folder, "app.pro", options);
        List<Object> arguments = new ArrayList<>(List.of("-cp", jars.named("r8"), "com.android.tools.r8.R8"));
        arguments.addAll(List.of("--release", "--classfile", "--lib", JDK, "--pg-conf", "app.pro", "--output", out));
        arguments.addAll(inputs);
        return Command.briefJava(folder, arguments.toArray());
    }
}
