package io.holdfast.test.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Two or more projects that know nothing of each other, built as the modules of one run of Maven. Starting Maven and ajc
 * takes far longer than building a small project.
 */
public final class Reactor {
    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>com.example</groupId>
              <artifactId>all</artifactId>
              <version>1.0</version>
              <packaging>pom</packaging>
              <modules>%s</modules>
            </project>
            """;

    /** The log has a start, a part for each module, a summary, and a part for each failure. */
    private static final Pattern PART =
            Pattern.compile("(?m)^(?=.*(--< \\S+ >--|Reactor Summary|Failed to execute goal))");

    private static final Pattern OWNER =
            Pattern.compile("--< \\S+:(\\S+) >--|Failed to execute goal .*?on project (\\S+):");

    private final Path folder;
    private final Map<String, ConsumerProject> modules = new LinkedHashMap<>();

    public Reactor(Path folder) {
        this.folder = folder;
    }

    /** Adds a module with this pom, whose artifact id becomes the name. */
    public ConsumerProject add(String name, String pom) {
        String renamed =
                Edits.replaceFirst(pom, "<artifactId>.*?</artifactId>", "<artifactId>" + name + "</artifactId>");
        modules.put(name, new ConsumerProject(folder.resolve(name)).write("pom.xml", renamed));
        return modules.get(name);
    }

    public void forEach(Consumer<ConsumerProject> action) {
        modules.values().forEach(action);
    }

    /** Builds every module, even after a failure. Gives by name how each ended, with the log less the others' parts. */
    public Map<String, Command> maven(String... arguments) {
        String list = modules.keySet().stream()
                .map(name -> "<module>" + name + "</module>")
                .collect(Collectors.joining());
        // Without --projects, a goal such as exec:java would run for the pom that lists the modules too.
        Stream<String> options = Stream.of("--fail-at-end", "--projects", String.join(",", modules.keySet()));
        Command build = new ConsumerProject(folder)
                .write("pom.xml", POM.formatted(list))
                .maven(Stream.concat(options, Stream.of(arguments)).toArray(String[]::new));

        Map<String, Command> results = new LinkedHashMap<>();
        modules.keySet().forEach(name -> results.put(name, resultOf(name, build.output())));
        assertThat(build.exit() == 0)
                .as(build.output())
                .isEqualTo(results.values().stream().allMatch(result -> result.exit() == 0));
        return results;
    }

    private static Command resultOf(String name, String log) {
        Matcher summary = Pattern.compile("] " + Pattern.quote(name) + " [ .\\d]*(SUCCESS|FAILURE)")
                .matcher(log);
        assertThat(summary.find()).as("%s was built:%n%s", name, log).isTrue();
        List<String> parts =
                PART.splitAsStream(log).filter(part -> concerns(name, part)).toList();
        return new Command(summary.group(1).equals("SUCCESS") ? 0 : 1, String.join("", parts));
    }

    private static boolean concerns(String name, String part) {
        Matcher owner = OWNER.matcher(part);
        return !owner.find() || name.equals(owner.group(1)) || name.equals(owner.group(2));
    }
}
