package io.holdfast.test.manual;

import io.holdfast.test.support.Compilers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The README or a page of the manual, cut into what tests look at. */
record Page(Path file, List<String> headings, List<Block> blocks, String prose) {
    static final Path MANUAL = Path.of("site/markdown");

    /** The label of a block that the later Java blocks of its page use without repeating it. */
    private static final String SHARED = "The examples on this page share this class:";

    /**
     * A fenced block.
     *
     * @param label the last line of text before it
     * @param lines its lines, after those of the class that the page's Java blocks share
     */
    record Block(Path file, int line, String language, String heading, String label, List<String> lines) {
        String text() {
            return String.join("\n", lines);
        }

        @Override
        public String toString() {
            return file + ":" + line;
        }
    }

    static List<Page> all() {
        return Stream.concat(Stream.of(Path.of("README.md")), Compilers.files(MANUAL, ".md").stream())
                .map(Page::read)
                .toList();
    }

    static List<Block> blocksIn(String language) {
        return all().stream()
                .flatMap(page -> page.blocks().stream())
                .filter(block -> block.language().equals(language))
                .toList();
    }

    static Page read(Path file) {
        List<String> lines;
        try {
            lines = Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> headings = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        StringBuilder prose = new StringBuilder();
        List<String> shared = List.of();
        String label = "";
        int i = 0;
        while (i < lines.size()) {
            String line = lines.get(i++);
            if (line.startsWith("```")) {
                int length = lines.subList(i, lines.size()).indexOf("```");
                String heading = headings.get(headings.size() - 1);
                String language = line.substring(3);
                List<String> code = new ArrayList<>(language.equals("java") ? shared : List.of());
                code.addAll(lines.subList(i, i + length));
                blocks.add(new Block(file, i, language, heading, label, code));
                if (label.equals(SHARED)) {
                    shared = code;
                }
                i += length + 1;
                label = "";
            } else if (!line.isBlank()) {
                if (line.startsWith("#")) {
                    headings.add(line.replaceFirst("#+ ", ""));
                }
                label = line;
                prose.append(line).append('\n');
            }
        }
        return new Page(file, headings, blocks, prose.toString());
    }

    List<String> anchors() {
        return headings.stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
