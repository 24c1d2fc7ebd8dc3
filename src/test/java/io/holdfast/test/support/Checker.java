package io.holdfast.test.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.holdfast.check.Check;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the checker's command line in this JVM. */
public final class Checker {
    private static final Pattern FINDING = Pattern.compile("(.+?):(\\d+): (error|warning): (.*)");

    private Checker() {}

    /** One line of the checker's output. The message ends in its rule's id. */
    public record Finding(String file, int line, String message) {}

    /** The exit code, and all that was printed. */
    public record Result(int exit, String out, String err) {
        public List<Finding> findings() {
            return lines("error");
        }

        /** The warnings that have a rule. The others are in {@link #err}. */
        public List<Finding> warnings() {
            return lines("warning");
        }

        private List<Finding> lines(String severity) {
            return out.lines()
                    .map(FINDING::matcher)
                    .filter(Matcher::matches)
                    .filter(line -> line.group(3).equals(severity))
                    .map(line -> new Finding(line.group(1), Integer.parseInt(line.group(2)), line.group(4)))
                    .toList();
        }

        public List<String> messages() {
            return findings().stream().map(Finding::message).toList();
        }
    }

    /** The arguments are strings or paths, as on the command line. */
    public static Result run(Object... arguments) {
        return capture(Check::run, arguments);
    }

    interface Tool {
        int run(List<String> arguments, PrintStream out, PrintStream err);
    }

    static Result capture(Tool tool, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = tool.run(
                Arrays.stream(arguments).map(Object::toString).toList(),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8));
        return new Result(exit, out.toString(UTF_8), err.toString(UTF_8));
    }
}
