package io.holdfast.test.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the public Javadoc must contain. {@link SnippetsTest} runs its Java examples. */
class JavadocTest {
    private static final Pattern SENTENCE_END = Pattern.compile("\\.(\\s|$)");
    private static final Pattern JAR = Pattern.compile("holdfast-\\S*\\.jar");

    static List<ApiSource> sources() {
        return ApiSource.all();
    }

    static List<ApiSource> publicTypes() {
        return sources().stream().filter(ApiSource::isPublicType).toList();
    }

    static List<Path> publicPackages() {
        return publicTypes().stream()
                .map(type -> type.file().getParent())
                .distinct()
                .toList();
    }

    static List<Page.Block> pomFragments() {
        return ApiSource.blocksIn("xml");
    }

    static List<Page.Block> commands() {
        return ApiSource.blocksIn("sh");
    }

    @ParameterizedTest
    @MethodSource("publicTypes")
    void aPublicTypeHasAnExampleInItsClassComment(ApiSource type) {
        assertThat(type.topComment()).as("the class comment of %s", type).contains(ApiSource.OPEN);
    }

    @ParameterizedTest
    @MethodSource("publicPackages")
    void aPublicPackageHasAnOverviewOfMoreThanOneSentence(Path folder) {
        Path file = folder.resolve("package-info.java");
        assertThat(file).exists();

        assertThat(SENTENCE_END.matcher(ApiSource.read(file).topComment()).results())
                .as("the sentences of %s", file)
                .hasSizeGreaterThan(1);
    }

    @ParameterizedTest
    @MethodSource("sources")
    void everyExampleHasTheFormThatTheTestsFind(ApiSource source) {
        assertThat(source.text().lines().filter(line -> line.contains("<pre")))
                .as("each example in %s starts with %s on its own line", source, ApiSource.OPEN)
                .hasSameSizeAs(source.blocks());
    }

    /** {@link PomSnippetsTest} ties the manual's fragments to builds that run. */
    @ParameterizedTest
    @MethodSource("pomFragments")
    void aPomFragmentStandsInTheManualWordForWord(Page.Block fragment) {
        assertThat(Page.blocksIn("xml")).map(Page.Block::text).anyMatch(text -> text.contains(fragment.text()));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandNamesTheJarsThatTheManualNames(Page.Block command) {
        List<String> known = Page.blocksIn("sh").stream()
                .flatMap(block -> jars(block).stream())
                .toList();

        assertThat(jars(command)).as(command.toString()).isNotEmpty().isSubsetOf(known);
    }

    private static List<String> jars(Page.Block block) {
        return JAR.matcher(block.text()).results().map(MatchResult::group).toList();
    }
}
