package io.holdfast.test.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual as {@code mvn site} renders it. */
@Tag(Tiers.FULL)
class SiteIT {
    private static final Path SITE = Path.of("target/site");
    private static final Pattern LINK = Pattern.compile("(?:href|src)=\"(?!https?:)([^\"#]*)(?:#([^\"]+))?\"");

    static List<Path> pages() {
        return Compilers.files(Page.MANUAL, ".md").stream()
                .map(page ->
                        SITE.resolve(Page.MANUAL.relativize(page).toString().replace(".md", ".html")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileOfTheSiteAndAnAnchor(Path page) throws IOException {
        List<MatchResult> links = LINK.matcher(Files.readString(page)).results().toList();

        assertThat(links).isNotEmpty();
        for (MatchResult link : links) {
            Path target = link.group(1).isEmpty()
                    ? page
                    : page.resolveSibling(link.group(1)).normalize();
            assertThat(target).as("%s in %s", link.group(), page).exists().startsWith(SITE);
            if (link.group(2) != null) {
                assertThat(Files.readString(target).contains("id=\"" + link.group(2) + "\""))
                        .as("%s in %s", link.group(), page)
                        .isTrue();
            }
        }
    }

    @Test
    void theFrontPageLinksToEveryPage() throws IOException {
        String front = Files.readString(SITE.resolve("index.html"));

        assertThat(pages().stream().map(page -> SITE.relativize(page).toString().replace('\\', '/')))
                .filteredOn(page -> !page.equals("index.html") && !front.contains(page + "\""))
                .as("The pages that still need a link in site/markdown/index.md")
                .isEmpty();
    }
}
