package holdfast.bench.report;

import java.util.List;

/** Runs the measurements and prints their tables, in Markdown. */
public final class Report {
    private Report() {}

    /** Takes the parts to run, separated by commas, and a regular expression that selects the rows of "calls". */
    public static void main(String[] arguments) throws Exception {
        System.out.printf(
                "%s %s, %s, %d cores%n",
                System.getProperty("java.vm.name"),
                System.getProperty("java.version"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        for (String part : arguments[0].split(",")) {
            List<Table> tables = switch (part) {
                case "calls" -> List.of(Calls.measure(arguments[1]));
                case "sizes" -> List.of(Sizes.measure());
                case "graphs" -> List.of(Graphs.measure(100_000));
                case "weaving" -> List.of(Weaving.measure());
                case "checking" -> List.of(Checking.measure());
                case "smoke" -> List.of(Calls.tryOut(), Sizes.measure(), Graphs.measure(100));
                default ->
                    throw new IllegalArgumentException(
                            "No part is named " + part + ". Use calls, sizes, graphs, weaving, checking or smoke.");
            };
            tables.forEach(table -> System.out.printf("%n%s", table));
        }
    }
}
