package io.holdfast.check;

import io.holdfast.tool.CommandLine;
import io.holdfast.tool.check.Inspection;
import io.holdfast.tool.classfile.Jdk;
import java.io.PrintStream;
import java.util.List;

/**
 * The checker's command line. This checks the classes in a folder, which depend on one library:
 *
 * <pre>{@code
 * java -jar holdfast-0.1.0-check.jar --classpath lib/model.jar target/classes
 * }</pre>
 *
 * <p>Run it after weaving. The exit code is 0 if the classes are clean, 1 if there are findings, and 2 if anything
 * could not be checked. A warning counts as a finding only with {@code --strict}. {@code --help} describes
 * all the arguments.
 */
public final class Check {
    private static final String HELP = """
            Usage: java -jar holdfast-VERSION-check.jar [--strict] [--classpath PATH] DIR_OR_JAR...

            Reads compiled classes, runs none of their code, and reports
              - an override that can return without the super call that @CallSuper requires
                (also the annotations of AndroidX, JSR-305, Error Prone and SpotBugs);
              - a class that uses Holdfast, or a field with one of its rules, and was not woven;
              - a class that ajc has damaged while weaving it;
              - every misuse of a Holdfast feature that class files show.
            It warns of code that may not work once woven, such as a Kotlin suspend function with a rule.
            Run it after weaving.

              DIR_OR_JAR        a folder of classes, a jar or a class file to check
              --classpath PATH  the folders and jars that those classes depend on, separated
                                as for java; DIR/* means every jar in DIR. The JDK and Holdfast
                                need not be listed. Also -cp, -classpath and --class-path.
              --strict          makes a warning fail the run, as a finding does
              --help, -h        prints this text

            Each finding or warning is one line, and the manual has a section for each rule id:
              File.java:LINE: error: message [rule-id]
              File.java:LINE: warning: message [rule-id]
            @SuppressHoldfastWarnings("rule-id") silences a warning on one class or member.

            Exit code: 0 clean, 1 findings, 2 could not check.
            """;

    private Check() {}

    public static void main(String[] arguments) {
        System.exit(run(List.of(arguments), System.out, System.err));
    }

    /**
     * Does what {@link #main} does, without ending the JVM.
     *
     * @param out takes the findings, the warnings about the code, and their count
     * @param err takes the warnings about the run, and the reasons why something could not be checked
     * @return 0 if the classes are clean, 1 if there are findings, and 2 if anything could not be checked
     */
    public static int run(List<String> arguments, PrintStream out, PrintStream err) {
        return new CommandLine(
                        "checker",
                        HELP,
                        false,
                        options -> Inspection.run(options.targets(), options.classPath(), Jdk.running()))
                .run(arguments, out, err);
    }
}
