package io.holdfast.test.manual;

import io.holdfast.test.support.Compilers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A source file of a public package, and the examples in its Javadoc.
 *
 * <p>An example becomes a block like those of the manual. One that shows a mistake follows a line that starts with
 * "Wrong" and has the rule's id in square brackets.
 */
record ApiSource(Path file, String text) {
    static final String OPEN = "<pre>{@code";

    private static final String CLOSE = "}</pre>";
    private static final Path ROOT = Path.of("src/main/java/io/holdfast");
    private static final Pattern TOP_COMMENT = Pattern.compile("(?ms)^/\\*\\*(.*?)\\*/");
    private static final Pattern PUBLIC_TYPE = Pattern.compile("(?m)^public ");
    private static final Pattern RULE_ID = Pattern.compile("\\[([a-z-]+)]");

    static List<ApiSource> all() {
        return Compilers.files(ROOT, ".java").stream()
                .filter(file -> !file.toString().matches(".*[/\\\\](internal|tool)[/\\\\].*"))
                .map(ApiSource::read)
                .toList();
    }

    static List<Page.Block> blocksIn(String language) {
        return all().stream()
                .flatMap(source -> source.blocks().stream())
                .filter(block -> block.language().equals(language))
                .toList();
    }

    static ApiSource read(Path file) {
        try {
            return new ApiSource(file, Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isPublicType() {
        return PUBLIC_TYPE.matcher(text).find();
    }

    /** The comment of the top-level type or of the package, without its stars. Empty if there is none. */
    String topComment() {
        Matcher comment = TOP_COMMENT.matcher(text);
        return comment.find() ? comment.group(1).replaceAll("(?m)^ \\* ?", "").strip() : "";
    }

    /** The examples in all the file's comments. */
    List<Page.Block> blocks() {
        List<String> lines =
                text.lines().map(line -> line.replaceFirst("^ *\\* ?", "")).toList();
        List<Page.Block> blocks = new ArrayList<>();
        String label = "";
        int i = 0;
        while (i < lines.size()) {
            String line = lines.get(i++);
            if (line.equals(OPEN)) {
                int length = lines.subList(i, lines.size()).indexOf(CLOSE);
                if (length < 1) {
                    throw new AssertionError(file + ":" + i + " needs code, and then " + CLOSE + " on its own line");
                }
                Matcher id = RULE_ID.matcher(label);
                String heading = id.find() ? id.group(1) : "";
                blocks.add(
                        new Page.Block(file, i, language(lines.get(i)), heading, label, lines.subList(i, i + length)));
                i += length + 1;
                label = "";
            } else if (!line.isBlank()) {
                label = line.replaceFirst("^<p>", "");
            }
        }
        return blocks;
    }

    @Override
    public String toString() {
        return file.toString();
    }

    /** Whatever is not plainly a pom fragment or a command counts as Java, so that it has to compile. */
    private static String language(String firstLine) {
        if (firstLine.startsWith("<")) {
            return "xml";
        }
        return firstLine.matches("javac? -.*") ? "sh" : "java";
    }
}
