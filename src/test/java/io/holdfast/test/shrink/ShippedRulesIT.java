package io.holdfast.test.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.concurrent.LazyInit;
import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With the rules in Holdfast's jar, a program that uses every feature prints the same when it is shrunk. */
@Tag(Tiers.FULL)
class ShippedRulesIT {
    private static final String MAIN = "com.example.shop.Main";
    private static final String WITH_RECORD = "com.example.shop.WithRecord";
    private static final Path GUAVA = Compilers.locationOf(ImmutableList.class);
    private static final Path ERROR_PRONE = Compilers.locationOf(LazyInit.class);

    @TempDir
    static Path shared;

    private static Shrinkers shrinkers;
    private static String unshrunk;

    @TempDir
    Path folder;

    @BeforeAll
    static void build() throws IOException {
        shrinkers = Shrinkers.fetchInto(shared.resolve("tools"));
        Path sources = shared.resolve("src");
        ConsumerProject.copyOf("examples/tour/src/main/java", sources);
        ConsumerProject.copyOf("src/it/shrinkers/app", sources);
        Path plain = Compilers.javac(sources, shared.resolve("plain"), GUAVA, ERROR_PRONE);
        assertThat(Compilers.weave(plain, shared.resolve("ajc"), GUAVA, ERROR_PRONE))
                .isEmpty();
        Weaver.weave(plain, shared.resolve("weaver"), GUAVA, ERROR_PRONE);
        for (String route : List.of("ajc", "weaver")) {
            Jars.unpack(sources.resolve("META-INF"), shared.resolve(route).resolve("META-INF"));
        }
        unshrunk = Command.briefJava(shared, "-cp", Compilers.withLibrary(shared.resolve("ajc"), GUAVA), WITH_RECORD)
                .succeeded();
    }

    @Test
    void theProgramUsesEveryFeatureAndUnshrunkMisusesNone() throws IOException {
        String classes = Jars.entriesOf(shared.resolve("plain")).values().stream()
                .map(bytes -> new String(bytes, StandardCharsets.ISO_8859_1))
                .collect(Collectors.joining());
        Path root = Path.of("src/main/java");
        List<String> features = new ArrayList<>();
        for (Path file : Compilers.files(root, ".java")) {
            if (Files.readString(file).contains("\n@Feature(")) {
                features.add(root.relativize(file).toString().replace('\\', '/').replace(".java", ""));
            }
        }
        assertThat(features)
                .contains("io/holdfast/field/WriteOnce")
                .allMatch(
                        name -> Pattern.compile(name + "\\W").matcher(classes).find(), "used in src/it/shrinkers/app");
        assertThat(unshrunk.substring(unshrunk.indexOf("a plain class")))
                .doesNotContain("MisuseException", "NotWovenException", "Error")
                .contains("{channels=POST,MAIL, pauses=PT3S, theme=LIGHT}", "an immutable record: true true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ajc", "weaver"})
    void proGuardKeepsEveryFeatureAndShrinksTheRest(String route) throws IOException {
        Path out = folder.resolve("out.jar");

        String log = shrinkers
                .proGuard(
                        folder,
                        Shrinkers.options(inputs(shared.resolve(route)), List.of(), out)
                                + """
                        -include 'jar:%s!/META-INF/proguard/holdfast.pro'
                        -libraryjars <java.home>/jmods/java.prefs.jmod(java/**)
                        -allowaccessmodification -repackageclasses -overloadaggressively
                        -dontnote com.google.**
                        """.formatted(Compilers.HOLDFAST.toUri())
                                + ownRules(WITH_RECORD))
                .succeeded();

        assertThat(log).doesNotContain("Note:", "Warning:");
        assertThat(Command.briefJava(folder, "-cp", out, WITH_RECORD).succeeded())
                .isEqualTo(unshrunk);
        assertShrunk(out);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ajc", "weaver"})
    void r8FindsTheRulesAndDoesTheSame(String route) throws IOException {
        Map<String, byte[]> entries = Jars.entriesOf(shared.resolve(route));
        entries.keySet().removeIf(name -> name.contains("WithRecord"));
        Path out = folder.resolve("out.jar");

        shrinkers
                .r8(folder, inputs(Jars.write(folder.resolve("app.jar"), entries)), out, ownRules(MAIN))
                .succeeded();

        assertThat(Command.briefJava(folder, "-cp", out, MAIN).succeeded())
                .isEqualTo(unshrunk.substring(0, unshrunk.indexOf("an immutable record: ")));
        assertShrunk(out);
    }

    /** The manual states this limit. */
    @Test
    void r8RefusesARecordWithHiddenState() throws IOException {
        Path app = Jars.write(folder.resolve("app.jar"), Jars.entriesOf(shared.resolve("weaver")));

        assertThat(shrinkers
                        .r8(folder, List.of(app), folder.resolve("out.jar"), ownRules(WITH_RECORD))
                        .failed())
                .contains("Records are expected to have one record component per instance field");
    }

    private static List<Path> inputs(Path app) {
        return List.of(app, Compilers.HOLDFAST, Compilers.ASPECTJRT, GUAVA, ERROR_PRONE);
    }

    /** All that the application has to say. Guava lacks its optional dependencies. */
    private static String ownRules(String mainClass) {
        return "-keep class " + mainClass + " { public static void main(java.lang.String[]); }\n"
                + "-dontwarn com.google.**\n";
    }

    private static void assertShrunk(Path jar) throws IOException {
        Map<String, byte[]> entries = Jars.entriesOf(jar);
        assertThat(entries.keySet())
                .contains("com/example/shop/Data$Settings.class")
                .noneMatch(name -> name.contains("Greeter") || name.contains("Unused"))
                .noneMatch(name -> name.startsWith("io/holdfast/tool/") || name.contains("AjTypeImpl"));
        assertThat(entries.values().stream().map(bytes -> new String(bytes, StandardCharsets.ISO_8859_1)))
                .noneMatch(text -> text.contains("greetByName") || text.contains("neverCalled"))
                // It holds the class as it was compiled, with all its names.
                .noneMatch(text -> text.contains("com/example/") && text.contains("org.aspectj.weaver.WeaverState"));
    }
}
