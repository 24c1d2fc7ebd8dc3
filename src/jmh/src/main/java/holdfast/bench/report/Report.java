package holdfast.bench.report;

import java.util.ArrayList;
import java.util.List;

/** Runs the measurements and prints their tables, in Markdown. */
public final class Report {
    private Report() {}

    /** Takes its {@link Settings} from system properties. */
    public static void main(String[] arguments) throws Exception {
        Settings settings = Settings.fromSystemProperties();
        System.out.printf(
                "%s %s, %s, %d cores, route %s (%s)%n",
                System.getProperty("java.vm.name"),
                System.getProperty("java.version"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                settings.route().id(),
                settings.route().weaver());
        for (String part : settings.parts()) {
            List<Table> tables = switch (part) {
                case "calls" -> List.of(Calls.measure(settings));
                case "sizes" -> List.of(Sizes.measure());
                case "graphs" -> List.of(Graphs.measure(100_000));
                case "weaving" -> List.of(Weaving.measure());
                case "rebuilds" -> List.of(Rebuilds.measure(5, 100, 1_000, 10_000));
                case "checking" -> List.of(Checking.measure());
                case "startup" -> Startup.measure(settings, 1_000, 11);
                case "smoke" -> smoke(settings);
                default ->
                    throw new IllegalArgumentException("No part is named " + part
                            + ". Use calls, sizes, graphs, weaving, rebuilds, checking, startup or smoke.");
            };
            tables.forEach(table -> System.out.printf("%n%s", table));
        }
    }

    private static List<Table> smoke(Settings settings) throws Exception {
        List<Table> tables = new ArrayList<>(List.of(
                Calls.tryOut(),
                Calls.tryOutChildLoader(),
                Sizes.measure(),
                Graphs.measure(100),
                Rebuilds.measure(1, 2)));
        tables.addAll(Startup.measure(settings, 3, 1));
        return tables;
    }
}
