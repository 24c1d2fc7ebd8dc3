package io.holdfast.tool.maven;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** One execution of a plugin in the user's pom, with the parameters that it inherits from the plugin. */
record Execution(Plugin plugin, PluginExecution execution) {
    static Stream<Execution> allOf(Plugin plugin) {
        return plugin.getExecutions().stream().map(execution -> new Execution(plugin, execution));
    }

    boolean runs(String goal) {
        return execution.getGoals().contains(goal)
                && !"none".equals(execution.getPhase())
                && !Boolean.parseBoolean(option("skip"));
    }

    /** Tells whether the pom names this phase, or leaves the choice to the goal. */
    boolean mayBeIn(String phase) {
        return execution.getPhase() == null || execution.getPhase().equals(phase);
    }

    boolean isDefault() {
        return execution.getId().startsWith("default-");
    }

    /** Tells whether this execution of the compiler plugin writes all main classes to their usual folder. */
    boolean compilesMainClasses() {
        return runs("compile")
                && Stream.of("includes", "outputDirectory", "multiReleaseOutput")
                        .noneMatch(this::has);
    }

    boolean has(String parameter) {
        return element(parameter).isPresent();
    }

    /** The text of a parameter, which is empty if it is not given. */
    String option(String parameter) {
        return element(parameter).map(Xpp3Dom::getValue).orElse("").strip();
    }

    /** The entries of a parameter that is a map. It is empty if it is not given. */
    Map<String, String> map(String parameter) {
        return element(parameter).stream()
                .flatMap(entries -> Stream.of(entries.getChildren()))
                .filter(entry -> entry.getValue() != null)
                .collect(Collectors.toMap(Xpp3Dom::getName, Xpp3Dom::getValue, (first, last) -> last));
    }

    private Optional<Xpp3Dom> element(String parameter) {
        return Stream.of(execution.getConfiguration(), plugin.getConfiguration())
                .filter(Objects::nonNull)
                .map(configuration -> ((Xpp3Dom) configuration).getChild(parameter))
                .filter(Objects::nonNull)
                .findFirst();
    }
}
