package io.holdfast.test.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The JDKs that tests start. */
public final class Jdks {
    /** The options that make a short-lived JVM quicker, with a space between them. The pom sets them. */
    public static final String SHORT_LIVED = System.getProperty("short.jvm.options", "-XX:TieredStopAtLevel=1");

    static final Path HOME = Path.of(System.getProperty("java.home"));

    private Jdks() {}

    public static List<String> shortLived() {
        return List.of(SHORT_LIVED.strip().split(" +"));
    }

    /** A program of this JVM's JDK. */
    public static Path tool(String name) {
        return HOME.resolve("bin").resolve(name);
    }

    /** A program of JDK 25: this JVM's, or the one at {@code JAVA25_HOME}. With neither, the test is skipped. */
    public static Path tool25(String name) {
        if (Runtime.version().feature() >= 25) {
            return tool(name);
        }
        String home = System.getenv("JAVA25_HOME");
        assumeTrue(home != null && Files.isDirectory(Path.of(home, "bin")), "JAVA25_HOME does not name a JDK");
        return Path.of(home, "bin", name);
    }
}
