package io.holdfast.check;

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

/** What the command line asks for. */
record Options(List<Path> targets, List<Path> classPath) {
    static final String HELP = """
            Usage: java -jar holdfast-VERSION-check.jar [--classpath PATH] DIR_OR_JAR...

            Reads compiled classes, runs none of their code, and reports
              - an override that can return without the super call that @CallSuper requires
                (also the annotations of AndroidX, JSR-305, Error Prone and SpotBugs);
              - a class that uses Holdfast, or a field that Holdfast guards, and was not woven;
              - every misuse of a Holdfast feature that class files show.
            Run it after weaving.

              DIR_OR_JAR        a folder of classes, a jar or a class file to check
              --classpath PATH  the folders and jars that those classes depend on, separated
                                as for java; DIR/* means every jar in DIR. The JDK and Holdfast
                                need not be listed. Also -cp, -classpath and --class-path.
              --help, -h        prints this text

            Each finding is one line, and the manual has a section for each rule id:
              File.java:LINE: error: message [rule-id]

            Exit code: 0 clean, 1 findings, 2 could not check.
            """;

    private static final Set<String> CLASS_PATH = Set.of("--classpath", "--class-path", "-classpath", "-cp");

    static boolean asksForHelp(List<String> arguments) {
        return arguments.contains("--help") || arguments.contains("-h");
    }

    static Options parse(List<String> arguments) {
        List<Path> targets = new ArrayList<>();
        List<Path> classPath = new ArrayList<>();
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            String[] nameAndValue = argument.split("=", 2);
            if (CLASS_PATH.contains(nameAndValue[0])) {
                if (nameAndValue.length == 1 && !rest.hasNext()) {
                    throw usage(argument + " needs a path.");
                }
                classPath.addAll(entries(nameAndValue.length == 2 ? nameAndValue[1] : rest.next()));
            } else if (argument.startsWith("-")) {
                throw usage(argument + " is not an option.");
            } else if (argument.isEmpty()) {
                throw usage("An argument is empty.");
            } else {
                targets.add(path(argument));
            }
        }
        if (targets.isEmpty()) {
            throw usage("Name a folder of classes or a jar to check.");
        }
        return new Options(targets, classPath);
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
            throw CannotCheckException.unreadable(folder, e);
        }
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new CannotCheckException(
                    text + " is not a path that this JVM can open. If it has accents, run in a UTF-8 locale, such as"
                            + " LC_ALL=C.UTF-8.",
                    e);
        }
    }

    private static CannotCheckException usage(String problem) {
        return new CannotCheckException(problem + " Use --help for the arguments.");
    }
}
