package io.holdfast.test.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways to set Holdfast up in a pom. Each is read from a whole pom that uses it. */
public enum MavenSetup {
    /** The goals {@code weave} and {@code test-weave}. */
    SHORT("examples/settings/pom.xml"),

    /** aspectj-maven-plugin weaves what javac has compiled. */
    ASPECTJ_PLUGIN("examples/tour/pom.xml"),

    /** aspectj-maven-plugin compiles the sources again, as a released README had it. */
    RELEASED("src/it/released/pom.xml");

    private static final Pattern PLUGINS = Pattern.compile(
            "(<plugin>\\s*<groupId>org.codehaus.mojo</groupId>\\s*<artifactId>aspectj-.*?)?"
                    + "<plugin>\\s*<groupId>io.holdfast</groupId>.*?</plugin>",
            Pattern.DOTALL);

    private final Path file;

    MavenSetup(String file) {
        this.file = Path.of(file);
    }

    public String pom() {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Puts this set-up in the place of the one that a pom has. */
    public String in(String pom) {
        return pluginsOf(pom)
                .replaceFirst(Matcher.quoteReplacement(pluginsOf(pom()).group()));
    }

    private static Matcher pluginsOf(String pom) {
        Matcher plugins = PLUGINS.matcher(pom);
        if (!plugins.find()) {
            throw new AssertionError("No Holdfast plugin in " + pom);
        }
        return plugins;
    }
}
