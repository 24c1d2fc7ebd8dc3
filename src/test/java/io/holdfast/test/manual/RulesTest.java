package io.holdfast.test.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.internal.message.Rule;
import io.holdfast.test.support.Compilers;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Each rule has one wording, and one section in the manual. */
class RulesTest {
    private static final Path INDEX = Page.MANUAL.resolve("rules/index.md");
    private static final Pattern DEFINITION = Pattern.compile("new Rule\\(|Rule\\.warning\\(");
    private static final Pattern DECLARE_ERROR =
            Pattern.compile("declare error:[^\"]*((?:\"(?:[^\"\\\\]|\\\\.)*\"[\\s+]*)+);");

    @Test
    void eachRuleHasOneSectionWithAWrongAndARightExample() throws Exception {
        List<Page> pages = rulePages();
        List<String> ids = rules().stream().map(Rule::id).toList();

        assertThat(ids).doesNotHaveDuplicates();
        assertThat(pages.stream().flatMap(page -> page.headings().stream().skip(1)))
                .containsExactlyInAnyOrderElementsOf(ids);
        for (String id : ids) {
            assertThat(pages.stream()
                            .flatMap(page -> page.blocks().stream())
                            .filter(block -> block.heading().equals(id))
                            .map(Page.Block::label))
                    .as(id)
                    .anyMatch(label -> label.startsWith("Wrong"))
                    .anyMatch(label -> label.startsWith("Right"));
        }
    }

    @Test
    void eachDeclareErrorIsWordedAsItsRule() throws Exception {
        List<String> declared = declaredErrors();
        List<Rule> rules = rules();

        assertThat(declared).isNotEmpty();
        for (String message : declared) {
            assertThat(rules).as(message).anyMatch(rule -> message.matches(wording(rule)));
        }
    }

    @Test
    void theIndexListsEveryRuleWithItsMessage() throws Exception {
        StringBuilder index = new StringBuilder("""
                # Index of rules

                Each message about a misuse ends in one of these ids. The link leads to a wrong and a right example. In a
                message, `...` stands for a name or a detail. This page is generated from the rules in the code.

                | id | message |
                | --- | --- |
                """);
        List<Page> pages = rulePages();
        for (Rule rule : rules().stream().sorted(Comparator.comparing(Rule::id)).toList()) {
            Page page = pages.stream()
                    .filter(it -> it.headings().contains(rule.id()))
                    .findFirst()
                    .orElseThrow();
            String message = rule.template()
                    .replaceAll("%(\\d\\$)?s", "`...`")
                    .replace("``", "")
                    .replace("<", "&lt;");
            String severity = rule.isWarning() ? "Warning: " : "";
            index.append(
                    "| [%s](%s#%1$s) | %s |\n".formatted(rule.id(), page.file().getFileName(), severity + message));
        }
        Path generated = Files.writeString(Path.of("target/rule-index.md"), index);

        assertThat(INDEX)
                .as("To update the index, run: cp %s %s", generated, INDEX)
                .hasSameTextualContentAs(generated);
    }

    private static List<Page> rulePages() {
        return Page.all().stream()
                .filter(page -> page.file().startsWith(INDEX.getParent()))
                .toList();
    }

    private static String wording(Rule rule) {
        return Pattern.quote(rule.template() + rule.tag()).replaceAll("%(\\d\\$)?s", "\\\\E.+\\\\Q");
    }

    private static List<String> declaredErrors() throws IOException {
        List<String> messages = new ArrayList<>();
        for (Path aspect : Compilers.files(Path.of("src/main/aspect"), ".aj")) {
            Matcher error = DECLARE_ERROR.matcher(Files.readString(aspect));
            while (error.find()) {
                String literal = error.group(1).strip().replaceAll("\"\\s*\\+\\s*\"", "");
                messages.add(literal.substring(1, literal.length() - 1).replace("\\\"", "\""));
            }
        }
        return messages;
    }

    private static List<Rule> rules() throws ReflectiveOperationException, IOException {
        List<Rule> rules = new ArrayList<>();
        Path root = Path.of("src/main/java");
        for (Path source : Compilers.files(root, ".java")) {
            if (DEFINITION.matcher(Files.readString(source)).find()) {
                String name = root.relativize(source).toString().replace(".java", "");
                for (Field field :
                        Class.forName(name.replaceAll("[/\\\\]", ".")).getDeclaredFields()) {
                    if (field.getType() == Rule.class && Modifier.isStatic(field.getModifiers())) {
                        field.setAccessible(true);
                        rules.add((Rule) field.get(null));
                    }
                }
            }
        }
        return rules;
    }
}
