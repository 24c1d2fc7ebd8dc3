package io.holdfast.test.manual;

import io.holdfast.test.support.FeaturePackages;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Java block of the manual, as a program.
 *
 * <p>A block mixes type declarations and statements, as jshell input does, and needs no imports. A statement on one
 * line may end in {@code // throws SomeException}, and an expression in {@code // => text}; the program checks both.
 *
 * @param name the package and the class that runs the statements
 */
record Snippet(Page.Block block, String name) {
    private static final Pattern TYPE =
            Pattern.compile("@.*|((abstract|final|sealed|non-sealed) )*(class|interface|record|enum) .*");
    private static final Pattern THROWS = Pattern.compile("(.*?) +// throws (\\w+).*");
    private static final Pattern GIVES = Pattern.compile("(.*?);? +// => (.*)");
    private static final String JDK = "beans io lang.annotation math nio.file time util util.concurrent"
            + " util.concurrent.atomic util.function util.prefs";
    private static final String PROGRAM = """
            package %1$s;
            %2$s
            %3$s
            public class %1$s {
                public static void run() throws Throwable {
            %4$s
                }

                interface Step$ { void run() throws Throwable; }

                static void throws$(String name, Step$ step) throws Throwable {
                    try {
                        step.run();
                    } catch (Throwable thrown) {
                        // A misuse goes on to the test, which looks for the rule's id.
                        if (!thrown.getClass().getSimpleName().equals(name) || %5$b && thrown instanceof MisuseException) {
                            throw thrown;
                        }
                        return;
                    }
                    throw new AssertionError("Expected " + name);
                }

                static void gives$(Object value, String text) {
                    if (!String.valueOf(value).equals(text) && !text.equals('"' + String.valueOf(value) + '"')) {
                        throw new AssertionError("Expected " + text + " but got " + value);
                    }
                }
            }
            """;
    private static final String IMPORTS = imports();

    /** Tells whether the block shows the misuse that its section is named after. */
    boolean isWrong() {
        return block.label().startsWith("Wrong");
    }

    String fileName() {
        return name + ".java";
    }

    String source() {
        StringBuilder types = new StringBuilder();
        StringBuilder statements = new StringBuilder();
        StringBuilder imports = new StringBuilder(IMPORTS);
        boolean inType = false;
        for (String line : block.lines()) {
            if (line.startsWith("import ")) {
                imports.append(line);
            } else if (inType || TYPE.matcher(line).matches()) {
                types.append(line).append('\n');
                inType = line.startsWith(" ")
                        || !line.replaceFirst(" +// .*", "").endsWith("}");
            } else {
                statements.append(checked(line)).append('\n');
            }
        }
        return PROGRAM.formatted(name, imports, types, statements, isWrong());
    }

    @Override
    public String toString() {
        return block.toString();
    }

    private static String checked(String line) {
        Matcher throwing = THROWS.matcher(line);
        if (throwing.matches()) {
            String code = throwing.group(1);
            return "throws$(\"%s\", () -> { %s });"
                    .formatted(throwing.group(2), code.endsWith(";") ? code : "Object value$ = " + code + ";");
        }
        Matcher giving = GIVES.matcher(line);
        return giving.matches()
                ? "gives$(%s, \"%s\");"
                        .formatted(giving.group(1), giving.group(2).replace("\"", "\\\""))
                : line;
    }

    private static String imports() {
        return Stream.of(JDK.split(" "))
                .map(name -> "import java." + name + ".*;")
                .collect(Collectors.joining("", FeaturePackages.IMPORTS, ""));
    }
}
