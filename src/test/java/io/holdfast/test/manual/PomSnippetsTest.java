package io.holdfast.test.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Compilers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PomSnippetsTest {
    static List<Page.Block> blocks() {
        return Page.blocksIn("xml");
    }

    /** A blank line or a closing tag in a block may stand for what is left out. */
    @ParameterizedTest
    @MethodSource("blocks")
    void anXmlBlockIsPartOfAFileThatTheBuildUses(Page.Block block) throws IOException {
        List<String> parts = Stream.of(block.text().split("\n\n|(?=</(properties|dependencies|plugins)>)"))
                .map(PomSnippetsTest::bare)
                .toList();
        List<String> files = new ArrayList<>();
        for (String folder : List.of("examples", "src")) {
            for (Path file : Compilers.files(Path.of(folder), ".xml")) {
                files.add(bare(Files.readString(file)));
            }
        }

        assertThat(files.stream().anyMatch(file -> parts.stream().allMatch(file::contains)))
                .as("%s is in an example or a consumer build", block)
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"groovy, src/it/gradle/build.gradle", "kts, src/it/gradle/model/build.gradle.kts"})
    void aGradleBlockIsPartOfAScriptThatTheBuildRuns(String language, Path script) throws IOException {
        assertThat(Files.readString(script))
                .contains(Page.blocksIn(language).stream().map(Page.Block::text).toList());
    }

    private static String bare(String xml) {
        return xml.replaceAll("(?s)<!--.*?-->|\\s", "");
    }
}
