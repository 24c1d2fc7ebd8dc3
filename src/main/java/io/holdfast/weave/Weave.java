package io.holdfast.weave;

import io.holdfast.tool.CommandLine;
import io.holdfast.tool.Relaunch;
import io.holdfast.tool.classfile.Jdk;
import io.holdfast.tool.weave.Weaving;
import java.io.PrintStream;
import java.util.List;

/**
 * The weaver's command line. This compiles some sources, and then weaves the classes in place:
 *
 * <pre>{@code
 * javac -cp holdfast-0.1.0.jar -d classes src/Order.java
 * java -jar holdfast-0.1.0-weave.jar classes
 * }</pre>
 *
 * <p>The exit code is 0 if the classes were woven, 1 if the checker has findings, and 2 if anything could not be woven
 * or checked. A warning counts as a finding only with {@code --strict}. {@code --help} describes
 * all the arguments.
 */
public final class Weave {
    private static final String HELP = """
            Usage: java -jar holdfast-VERSION-weave.jar [--strict] [--classpath PATH] [--output DIR_OR_JAR] DIR_OR_JAR...

            Weaves Holdfast's rules into compiled classes, and then runs the checker on the result.
            A class that no rule concerns stays byte for byte as it is. Weaving again is safe.
            Unless everything succeeds, nothing is written.

              DIR_OR_JAR        a folder of classes or a jar, which is woven in place by default
              --classpath PATH  the folders and jars that those classes depend on, separated
                                as for java; DIR/* means every jar in DIR. The JDK and Holdfast
                                need not be listed. Also -cp, -classpath and --class-path.
              --output DIR_OR_JAR
                                leaves the input alone, and writes all its files to this folder,
                                or to this jar if the name ends in .jar, .war or .zip
              --strict          makes a warning fail the run, as a finding does
              --help, -h        prints this text

            Each finding or warning is one line, and the manual has a section for each rule id:
              File.java:LINE: error: message [rule-id]
              File.java:LINE: warning: message [rule-id]
            @SuppressHoldfastWarnings("rule-id") silences a warning on one class or member.

            Exit code: 0 woven and clean, 1 findings, 2 could not weave or check.
            """;

    private Weave() {}

    public static void main(String[] arguments) {
        List<String> given = List.of(arguments);
        System.exit(Relaunch.of(Weave.class, given).orElseGet(() -> run(given, System.out, System.err)));
    }

    /**
     * Does what {@link #main} does, without ending the JVM.
     *
     * @param out takes the findings, the warnings about the code, and a summary
     * @param err takes the warnings about the run, and the reasons why something could not be woven or checked
     * @return 0 if the classes were woven, 1 if there are findings, and 2 if anything could not be woven or checked
     */
    public static int run(List<String> arguments, PrintStream out, PrintStream err) {
        return new CommandLine("weaver", HELP, true, options -> Weaving.run(options, Jdk.running(), true))
                .run(arguments, out, err);
    }
}
