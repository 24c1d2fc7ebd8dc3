package holdfast.bench.report;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** What the user has asked for. The pom explains each property, and holds its default. */
record Settings(List<String> parts, Pattern only, Route route) {
    static Settings fromSystemProperties() {
        return new Settings(
                List.of(property("parts").split(",")),
                Pattern.compile(property("only")),
                Route.named(property("route")));
    }

    private static String property(String name) {
        return Objects.requireNonNull(System.getProperty(name), "-D" + name + " is missing. Run mvn exec:exec.");
    }
}
