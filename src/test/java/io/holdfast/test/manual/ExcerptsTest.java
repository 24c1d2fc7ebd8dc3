package io.holdfast.test.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Code that needs a framework cannot run alone. Its fence names, after "java", the file that it is taken from. */
class ExcerptsTest {
    private static final String FENCE = "java ";

    static List<Page.Block> blocks() {
        return Page.all().stream()
                .flatMap(page -> page.blocks().stream())
                .filter(block -> block.language().startsWith(FENCE))
                .toList();
    }

    /** A blank line, or the closing brace of the class, may stand for what is left out. */
    @ParameterizedTest
    @MethodSource("blocks")
    void anExcerptIsPartOfTheFileThatItNames(Page.Block block) throws IOException {
        String file = Files.readString(Path.of(block.language().substring(FENCE.length())));

        assertThat(file).containsSubsequence(block.text().split("\n\n|\n(?=}$)"));
    }
}
