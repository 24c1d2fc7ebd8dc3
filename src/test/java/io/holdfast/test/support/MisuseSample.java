package io.holdfast.test.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A source file under {@code src/test/resources/misuse}, with a name that no other has.
 *
 * <p>A comment {@code expect(ajc, check, run): MESSAGE} stands above each offending line and may go on over more comment
 * lines. It lists who reports the misuse: the weaver, the checker, and first use at run time. A file without one is a
 * near miss, which all three must accept.
 */
public record MisuseSample(Path file, List<Expectation> expectations) {
    public static final Path ROOT = Path.of("src/test/resources/misuse");

    private static final Pattern START = Pattern.compile("// expect\\(([a-z, ]+)\\):(.*)");
    private static final Set<String> REPORTERS = Set.of("ajc", "check", "run");

    /** The line is the first after the comment. */
    public record Expectation(List<String> reporters, int line, String message) {}

    public static List<MisuseSample> all() {
        return Compilers.files(ROOT, ".java").stream().map(MisuseSample::read).toList();
    }

    public String fileName() {
        return file.getFileName().toString();
    }

    public List<Expectation> expectedOf(String reporter) {
        return expectations.stream()
                .filter(expectation -> expectation.reporters().contains(reporter))
                .toList();
    }

    /** Tells whether a class, given by its binary name, comes from this file. */
    public boolean declares(String className) {
        String topLevel = className.substring(className.lastIndexOf('.') + 1).split("\\$", -1)[0];
        return fileName().equals(topLevel + ".java");
    }

    @Override
    public String toString() {
        return ROOT.relativize(file).toString();
    }

    private static MisuseSample read(Path file) {
        List<String> lines;
        try {
            lines = Files.readAllLines(file).stream().map(String::strip).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Expectation> expectations = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Matcher start = START.matcher(lines.get(i));
            if (start.matches()) {
                List<String> reporters = List.of(start.group(1).split(", "));
                if (!REPORTERS.containsAll(reporters)) {
                    throw new IllegalArgumentException(file + " names an unknown reporter in " + reporters);
                }
                StringBuilder message = new StringBuilder(start.group(2));
                int next = i + 1;
                while (lines.get(next).startsWith("//")
                        && !START.matcher(lines.get(next)).matches()) {
                    message.append(lines.get(next++).substring(2));
                }
                while (lines.get(next).startsWith("//")) {
                    next++;
                }
                expectations.add(
                        new Expectation(reporters, next + 1, message.toString().strip()));
            }
        }
        return new MisuseSample(file, expectations);
    }
}
