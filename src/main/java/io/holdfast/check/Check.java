package io.holdfast.check;

import java.io.PrintStream;
import java.util.List;

/** The checker's command line. {@code --help} describes it. */
public final class Check {
    private static final int CLEAN = 0;
    private static final int FINDINGS = 1;
    private static final int COULD_NOT_CHECK = 2;

    private Check() {}

    public static void main(String[] arguments) {
        System.exit(run(List.of(arguments), System.out, System.err));
    }

    /**
     * Does what {@link #main} does, without ending the JVM.
     *
     * @param out takes the findings and their count
     * @param err takes the warnings, and the reasons why something could not be checked
     * @return 0 if the classes are clean, 1 if there are findings, and 2 if anything could not be checked
     */
    public static int run(List<String> arguments, PrintStream out, PrintStream err) {
        try {
            if (Options.asksForHelp(arguments)) {
                out.print(Options.HELP);
                return CLEAN;
            }
            Options options = Options.parse(arguments);
            return print(Inspection.run(options.targets(), options.classPath()), out, err);
        } catch (CannotCheckException e) {
            err.println("error: " + e.getMessage());
            return COULD_NOT_CHECK;
        } catch (OutOfMemoryError e) {
            // Left to the JVM, this would exit with the code that means findings.
            err.println("error: The checker ran out of memory. Give java more with -Xmx.");
            return COULD_NOT_CHECK;
        }
    }

    private static int print(Report report, PrintStream out, PrintStream err) {
        report.warnings().forEach(warning -> err.println("warning: " + warning));
        report.failures().forEach(failure -> err.println("error: " + failure));
        report.findings().forEach(out::println);
        out.println(report.summary());
        if (!report.failures().isEmpty()) {
            return COULD_NOT_CHECK;
        }
        return report.findings().isEmpty() ? CLEAN : FINDINGS;
    }
}
