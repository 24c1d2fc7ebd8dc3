package io.holdfast.test.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.Holdfast;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.aspectj.bridge.IMessage;
import org.aspectj.bridge.ISourceLocation;
import org.aspectj.bridge.MessageHandler;
import org.aspectj.lang.JoinPoint;
import org.aspectj.tools.ajc.Main;
import org.aspectj.weaver.Dump;

/** Runs javac and ajc in this JVM, for tests that need classes built in a particular way. */
public final class Compilers {
    /** The library under test, as a folder or a jar. */
    public static final Path HOLDFAST = locationOf(Holdfast.class);

    public static final Path ASPECTJRT = locationOf(JoinPoint.class);

    private Compilers() {}

    /** An error or a warning from ajc. The file is a simple name, and empty if ajc gave none. */
    public record Diagnostic(boolean error, String file, int line, String text) {}

    /** Compiles the Java files under a folder, which must succeed, and gives the output folder. */
    public static Path javac(Path sources, Path out, Path... classPath) {
        List<String> arguments = new ArrayList<>(List.of("--release", "17", "-proc:none", "-encoding", "UTF-8"));
        arguments.addAll(List.of("-d", out.toString(), "-cp", withLibrary(classPath)));
        files(sources, ".java").forEach(file -> arguments.add(file.toString()));
        StringWriter log = new StringWriter();
        PrintWriter writer = new PrintWriter(log, true);
        int exit = ToolProvider.findFirst("javac").orElseThrow().run(writer, writer, arguments.toArray(String[]::new));
        assertThat(exit).as(log.toString()).isZero();
        return out;
    }

    /** Weaves compiled classes. They are written even if there are errors. */
    public static List<Diagnostic> weave(Path classes, Path out, Path... classPath) {
        return ajc(List.of("-inpath", classes.toString()), out, classPath);
    }

    /** Compiles and weaves the sources under a folder. The classes are written even if there are errors. */
    public static List<Diagnostic> ajc(Path sources, Path out, Path... classPath) {
        return ajc(List.of("-sourceroots", sources.toString()), out, classPath);
    }

    /** The same with {@code -XnoInline}, which puts a closure behind all around advice. */
    public static List<Diagnostic> ajcWithoutInlining(Path sources, Path out) {
        return ajc(List.of("-XnoInline", "-sourceroots", sources.toString()), out);
    }

    /** Compiles sources with the aspects among them, and none of Holdfast's. */
    public static List<Diagnostic> ajcAlone(int level, Path sources, Path out) {
        List<String> arguments = new ArrayList<>(List.of("-" + level, "-XhasMember", "-cp", ASPECTJRT.toString()));
        arguments.addAll(List.of("-sourceroots", sources.toString(), "-d", out.toString()));
        return runAjc(arguments);
    }

    /** Weaves compiled classes with other aspects in place of Holdfast's. */
    public static List<Diagnostic> weaveWith(Path aspects, Path classes, Path out) {
        List<String> arguments =
                new ArrayList<>(List.of("-17", "-aspectpath", aspects.toString(), "-cp", withLibrary()));
        arguments.addAll(List.of("-inpath", classes.toString(), "-d", out.toString()));
        return runAjc(arguments);
    }

    /** Writes one source file, whose name is a path below the folder, and gives the folder. */
    public static Path write(Path folder, String name, String source) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), source);
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A loader for these folders or jars that shares the library with the test. */
    public static URLClassLoader load(Path... classPath) {
        try {
            URL[] urls = new URL[classPath.length];
            for (int i = 0; i < urls.length; i++) {
                urls[i] = classPath[i].toUri().toURL();
            }
            return new URLClassLoader(urls, Holdfast.class.getClassLoader());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The files under a folder whose names end like this, sorted. */
    public static List<Path> files(Path folder, String suffix) {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The binary names of the classes under a folder. */
    public static List<String> classNames(Path folder) {
        return files(folder, ".class").stream()
                .map(file -> folder.relativize(file).toString())
                .map(name -> name.substring(0, name.lastIndexOf('.')).replace(File.separatorChar, '.'))
                .filter(name -> !name.endsWith("-info"))
                .toList();
    }

    /** The jar or folder that a class was loaded from. */
    public static Path locationOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A class path of the library, the AspectJ runtime and these entries. */
    public static String withLibrary(Path... classPath) {
        return String.join(
                File.pathSeparator,
                Stream.concat(Stream.of(HOLDFAST, ASPECTJRT), Arrays.stream(classPath))
                        .map(Path::toString)
                        .toList());
    }

    private static List<Diagnostic> ajc(List<String> options, Path out, Path... classPath) {
        List<String> arguments = new ArrayList<>(List.of("-17"));
        arguments.addAll(List.of("-aspectpath", HOLDFAST.toString(), "-cp", withLibrary(classPath)));
        arguments.addAll(options);
        arguments.addAll(List.of("-d", out.toString()));
        return runAjc(arguments);
    }

    private static List<Diagnostic> runAjc(List<String> arguments) {
        arguments.addAll(List.of("-proceedOnError", "-warn:none", "-encoding", "UTF-8"));
        // To look for annotation processors, ajc would first list every class of the JDK.
        arguments.add("-proc:none");
        // A crash is a message like any other, and needs no file in the working directory.
        Dump.setDumpOnException(false);
        MessageHandler messages = new MessageHandler();
        new Main().run(arguments.toArray(String[]::new), messages);
        return Arrays.stream(messages.getMessages(IMessage.WARNING, true))
                .map(Compilers::diagnostic)
                .toList();
    }

    private static Diagnostic diagnostic(IMessage message) {
        ISourceLocation at = message.getSourceLocation();
        String text = message.getThrown() == null ? message.getMessage() : message.toString();
        return at == null || at.getSourceFile() == null
                ? new Diagnostic(!message.isWarning(), "", 0, text)
                : new Diagnostic(!message.isWarning(), at.getSourceFile().getName(), at.getLine(), text);
    }
}
