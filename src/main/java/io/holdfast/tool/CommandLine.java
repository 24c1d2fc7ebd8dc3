package io.holdfast.tool;

import java.io.PrintStream;
import java.util.List;
import java.util.function.Function;

/**
 * What the command lines of the checker and the weaver share: the arguments, the output and the exit codes.
 *
 * @param name what messages call the tool
 */
public record CommandLine(String name, String help, boolean takesOutput, Function<Options, Report> tool) {
    private static final int CLEAN = 0;
    private static final int FINDINGS = 1;
    private static final int COULD_NOT_RUN = 2;

    /** Gives the exit code. */
    public int run(List<String> arguments, PrintStream out, PrintStream err) {
        try {
            if (Options.asksForHelp(arguments)) {
                out.print(help);
                return CLEAN;
            }
            Options options = Options.parse(arguments, takesOutput);
            return print(tool.apply(options), options.strict(), out, err);
        } catch (ToolException e) {
            err.println("error: " + e.getMessage());
            return COULD_NOT_RUN;
        } catch (OutOfMemoryError e) {
            // Left to the JVM, this would exit with the code that means findings.
            err.println("error: The " + name + " ran out of memory. Give java more with -Xmx.");
            return COULD_NOT_RUN;
        }
    }

    private static int print(Report report, boolean strict, PrintStream out, PrintStream err) {
        report.warnings().forEach(warning -> err.println("warning: " + warning));
        report.failures().forEach(failure -> err.println("error: " + failure));
        report.ruleWarnings().forEach(out::println);
        report.findings().forEach(out::println);
        out.println(report.summary(strict));
        if (!report.failures().isEmpty()) {
            return COULD_NOT_RUN;
        }
        return report.passes(strict) ? CLEAN : FINDINGS;
    }
}
