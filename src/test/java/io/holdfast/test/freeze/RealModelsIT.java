package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.LazyInit;
import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.RealJars;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Freezes other people's models, which get nothing but {@code Freezable} and {@code @LazyInit} on their classes. */
@Tag(Tiers.FULL)
class RealModelsIT {
    private static final Pattern MODEL_CLASS = Pattern.compile(
            "(org/apache/maven/model/\\w+|org/codehaus/plexus/util/xml/Xpp3Dom|org/commonmark/node/Node)\\.class");

    @TempDir
    static Path folder;

    private static RealJars jars;

    @BeforeAll
    static void weave() throws IOException {
        jars = RealJars.fetchInto(folder.resolve("jars"));
        Map<String, byte[]> entries = new TreeMap<>();
        for (String name : List.of("maven-model", "plexus-utils", "commonmark")) {
            entries.putAll(Jars.read(jars.named(name)));
        }
        entries.keySet().removeIf(name -> name.startsWith("META-INF/") || name.equals("module-info.class"));
        entries.replaceAll((name, bytes) -> MODEL_CLASS.matcher(name).matches() ? freezable(bytes) : bytes);
        Path plain = Jars.write(folder.resolve("plain.jar"), entries);
        Weaver.weave(plain, folder.resolve("weaver.jar"));
        assertThat(Compilers.weave(plain, folder.resolve("ajc"))).isEmpty();
        Compilers.javac(Path.of("src/test/resources/models"), folder.resolve("program"), plain);
    }

    @ParameterizedTest
    @ValueSource(strings = {"weaver.jar", "ajc"})
    void everyPomOfTheLocalRepositoryFreezesAndIsWrittenAsBefore(String woven) {
        assertThat(frozen(woven, Path.of(System.getProperty("developer.repository")), ".pom"))
                .isGreaterThan(300);
    }

    @ParameterizedTest
    @ValueSource(strings = {"weaver.jar", "ajc"})
    void everyPageOfTheManualFreezesAsCommonmarksTreeAndIsRenderedAsBefore(String woven) {
        Path pages = Path.of("site/markdown").toAbsolutePath();

        assertThat(frozen(woven, pages, ".md"))
                .isEqualTo(Compilers.files(pages, ".md").size());
    }

    @Test
    void jodasValuesPassOnceTheyAreListed() {
        Path joda = jars.named("joda-time");
        Path classes = Project.of(folder, "Meeting", """
                import org.joda.time.*;

                @io.holdfast.freeze.Immutable
                public class Meeting {
                    DateTime start = new DateTime(0, DateTimeZone.forID("Europe/Paris"));
                    DateTimeZone zone = DateTimeZone.forID("Asia/Tokyo");
                    java.util.List<LocalDate> days = new java.util.ArrayList<>(java.util.List.of(start.toLocalDate()));
                }
                """).woven(joda);
        assertThatThrownBy(() -> Project.construct("Meeting", classes, joda))
                .message()
                .contains("Meeting.start");

        Compilers.write(
                classes,
                "META-INF/holdfast/immutable-types",
                "org.joda.time.DateTime\norg.joda.time.DateTimeZone\norg.joda.time.LocalDate\n");

        assertThatCode(() -> Project.construct("Meeting", classes, joda)).doesNotThrowAnyException();
    }

    private static int frozen(String woven, Path files, String suffix) {
        String classPath = Compilers.withLibrary(folder.resolve(woven), folder.resolve("program"));
        String output = Command.briefJava(folder, "-cp", classPath, "Models", files, suffix)
                .succeeded();

        assertThat(output.strip()).matches("\\d+ frozen, \\d{5,} changes refused");
        System.out.println(suffix + ": " + output.strip());
        return Integer.parseInt(output.substring(0, output.indexOf(' ')));
    }

    private static byte[] freezable(byte[] bytes) {
        ClassNode node = new ClassNode();
        new ClassReader(bytes).accept(node, 0);
        if (!Modifier.isInterface(node.access)) {
            node.interfaces.add(org.objectweb.asm.Type.getInternalName(Freezable.class));
            node.visitAnnotation(LazyInit.class.descriptorString(), true);
        }
        ClassWriter writer = new ClassWriter(0);
        node.accept(writer);
        return writer.toByteArray();
    }
}
