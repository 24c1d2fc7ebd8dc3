package io.holdfast.test.consumers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Tiers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

@Tag(Tiers.FULL)
class PackagingIT {
    static final List<String> JARS = Stream.of("", "-check", "-sources", "-javadoc", "-weave")
            .map(classifier -> "target/holdfast-" + System.getProperty("holdfast.version") + classifier + ".jar")
            .toList();

    /** The first build is the one that runs this test. A class left over from an earlier one needs {@code mvn clean}. */
    @Test
    void buildsInTwoFoldersGiveTheSameBytes(@TempDir Path folder) throws IOException {
        Path first = Path.of("");
        Path second = build(folder.resolve("another/place"));

        for (String jar : JARS) {
            Map<String, String> expected = entries(first.resolve(jar));
            assertThat(entries(second.resolve(jar)).entrySet().stream()
                            .filter(entry -> !entry.getValue().equals(expected.get(entry.getKey())))
                            .map(Map.Entry::getKey))
                    .as("what differs in " + jar)
                    .isEmpty();
            assertThat(Files.mismatch(first.resolve(jar), second.resolve(jar)))
                    .as(jar)
                    .isEqualTo(-1);
        }
    }

    @ParameterizedTest
    @FieldSource("JARS")
    void noJarNamesAFolderOfThisMachine(String jar) throws IOException {
        // The checkout itself may have a name as common as /src.
        List<String> folders = Stream.of(
                        Path.of("src").toAbsolutePath(),
                        Path.of("target").toAbsolutePath(),
                        System.getProperty("java.home"),
                        System.getProperty("developer.repository"))
                .map(folder -> folder + File.separator)
                .toList();

        assertThat(entries(Path.of(jar)).entrySet().stream()
                        .filter(entry -> folders.stream().anyMatch(entry.getValue()::contains))
                        .map(Map.Entry::getKey))
                .isEmpty();
    }

    @Test
    void theSourcesJarHasTheJavaAndTheAspects() throws IOException {
        assertThat(entries(Path.of(JARS.get(2))).keySet())
                .contains("io/holdfast/field/WriteOnce.java", "io/holdfast/field/internal/WriteOnceAspect.aj");
    }

    @Test
    void theJavadocJarHasTheApiAndNoInternals() throws IOException {
        assertThat(entries(Path.of(JARS.get(3))).keySet())
                .anyMatch(name -> name.endsWith("io/holdfast/field/WriteOnce.html"))
                .noneMatch(name -> name.contains("/internal/"));
    }

    @Test
    void theAopXmlListsEveryAspect() throws IOException {
        String list = entries(Path.of(JARS.get(0))).get("META-INF/aop.xml");

        assertThat(Compilers.files(Path.of("src/main/aspect"), ".aj"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(list)
                        .contains("." + file.getFileName().toString().replace(".aj", "\"")));
    }

    private static Path build(Path folder) throws IOException {
        ConsumerProject.copyOf("src/main", folder.resolve("src/main"));
        ConsumerProject.copyOf("config", folder.resolve("config"));
        new ConsumerProject(folder)
                .write("pom.xml", Files.readString(Path.of("pom.xml")))
                .maven("-DskipTests", "package", "javadoc:jar")
                .succeeded();
        return folder;
    }

    /** Each entry's name and bytes, a character for a byte. */
    private static Map<String, String> entries(Path jar) throws IOException {
        Map<String, String> entries = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1));
            }
        }
        return entries;
    }
}
