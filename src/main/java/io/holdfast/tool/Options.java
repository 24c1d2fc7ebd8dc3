package io.holdfast.tool;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the command line asks for.
 *
 * @param strict whether a warning fails the run
 */
public record Options(
        List<Path> targets, List<Path> classPath, @Nullable Path output, boolean strict) {
    private static final Set<String> CLASS_PATH = Set.of("--classpath", "--class-path", "-classpath", "-cp");

    public Options(List<Path> targets, List<Path> classPath, @Nullable Path output) {
        this(targets, classPath, output, false);
    }

    static boolean asksForHelp(List<String> arguments) {
        return arguments.contains("--help") || arguments.contains("-h");
    }

    /** Only a tool that writes something takes {@code --output}. */
    static Options parse(List<String> arguments, boolean takesOutput) {
        Path output = null;
        boolean strict = false;
        List<Path> targets = new ArrayList<>();
        List<Path> classPath = new ArrayList<>();
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            String[] nameAndValue = argument.split("=", 2);
            if (CLASS_PATH.contains(nameAndValue[0])) {
                classPath.addAll(entries(value(nameAndValue, rest)));
            } else if (takesOutput && nameAndValue[0].equals("--output")) {
                String value = value(nameAndValue, rest);
                if (output != null || value.isEmpty() || value.startsWith("-")) {
                    throw usage("--output needs exactly one folder or jar.");
                }
                output = path(value);
            } else if (argument.equals("--strict")) {
                strict = true;
            } else if (argument.startsWith("-")) {
                throw usage(argument + " is not an option.");
            } else if (argument.isEmpty()) {
                throw usage("An argument is empty.");
            } else {
                targets.add(path(argument));
            }
        }
        if (targets.isEmpty()) {
            throw usage("Name a folder of classes or a jar to " + (takesOutput ? "weave." : "check."));
        }
        return new Options(targets, classPath, output, strict);
    }

    private static String value(String[] nameAndValue, Iterator<String> rest) {
        if (nameAndValue.length == 1 && !rest.hasNext()) {
            throw usage(nameAndValue[0] + " needs a path.");
        }
        return nameAndValue.length == 2 ? nameAndValue[1] : rest.next();
    }

    private static List<Path> entries(String classPath) {
        List<Path> entries = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            if (entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*")) {
                entries.addAll(jarsIn(path(entry.substring(0, entry.length() - 1))));
            } else if (!entry.isEmpty()) {
                entries.add(path(entry));
            }
        }
        return entries;
    }

    private static List<Path> jarsIn(Path folder) {
        if (!Files.exists(folder)) {
            return List.of(folder);
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw ToolException.unreadable(folder, e);
        }
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new ToolException(
                    text + " is not a path that this JVM can open. If it has accents, run in a UTF-8 locale, such as"
                            + " LC_ALL=C.UTF-8.",
                    e);
        }
    }

    private static ToolException usage(String problem) {
        return new ToolException(problem + " Use --help for the arguments.");
    }
}
