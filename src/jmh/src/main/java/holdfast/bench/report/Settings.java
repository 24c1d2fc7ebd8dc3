package holdfast.bench.report;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** What the user has asked for. The pom explains each property, and holds its default. */
record Settings(List<String> parts, Pattern only, Route route, boolean childLoader, int forks) {
    Settings {
        if (forks < 1) {
            throw new IllegalArgumentException("-Dforks must be at least 1, because only a fork gets the JVM options.");
        }
    }

    static Settings fromSystemProperties() {
        return new Settings(
                List.of(property("parts").split(",")),
                Pattern.compile(property("only")),
                Route.named(property("route")),
                isChild(property("loader")),
                Integer.parseInt(property("forks")));
    }

    private static boolean isChild(String loader) {
        return switch (loader) {
            case "same" -> false;
            case "child" -> true;
            default -> throw new IllegalArgumentException("No loader is named " + loader + ". Use same or child.");
        };
    }

    private static String property(String name) {
        return Objects.requireNonNull(System.getProperty(name), "-D" + name + " is missing. Run mvn exec:exec.");
    }
}
