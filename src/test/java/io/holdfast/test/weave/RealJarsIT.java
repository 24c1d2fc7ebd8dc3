package io.holdfast.test.weave;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.util.concurrent.internal.InternalFutures;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.holdfast.internal.Woven;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.RealJars;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import io.holdfast.tool.Report;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objenesis.Objenesis;

/** Weaves other people's jars, with and without a feature in every class. */
@Tag(Tiers.FULL)
class RealJarsIT {
    private static RealJars jars;

    @TempDir
    Path folder;

    @BeforeAll
    static void fetch(@TempDir Path project) {
        jars = RealJars.fetchInto(project);
    }

    @ParameterizedTest
    @ValueSource(strings = {"guava", "caffeine", "jackson-databind", "kotlin-stdlib"})
    void aJarThatUsesNoFeatureStaysByteForByte(String name) {
        Path jar = jar(name);

        assertThat(Weaver.weave(jar, folder.resolve("woven.jar"), libraries())).hasSameBinaryContentAs(jar);
    }

    @ParameterizedTest
    @CsvSource({
        "guava,                WRITE_ONCE",
        "caffeine,             WRITE_ONCE",
        "jackson-databind,     WRITE_ONCE",
        "commons-collections4, WRITE_ONCE",
        "kotlin-stdlib,        WRITE_ONCE",
        "guava,                FREEZABLE_AND_INTERCEPTED",
        "jackson-databind,     FREEZABLE_AND_INTERCEPTED"
    })
    void everyClassVerifiesAndKeepsItsDeclarations(String name, Harmless feature) throws Exception {
        Path plain = feature.giveTo(jar(name), folder.resolve("plain.jar"));
        Path woven = weave(plain);

        List<String> names = classesIn(plain);
        try (URLClassLoader before = isolated(plain);
                URLClassLoader after = isolated(woven)) {
            Class<?> receipt = after.loadClass(Woven.class.getName());
            for (String each : names) {
                assertThat(Declarations.of(each, after)).as(each).isEqualTo(Declarations.of(each, before));
                Class<?> type = after.loadClass(each);
                assertThat(type.isInterface()
                                || Stream.of(type.getDeclaredAnnotations()).anyMatch(receipt::isInstance))
                        .as(each + " is woven")
                        .isTrue();
            }
        }
        assertThat(names).hasSizeGreaterThan(400);
        // Only a class without the shortcuts keeps ajc's own set-up of its join points.
        assertThat(Jars.read(woven).entrySet().stream()
                        .filter(file -> new String(file.getValue(), ISO_8859_1).contains("ajc$preClinit"))
                        .map(file -> file.getKey()))
                .as("classes without the shortcuts")
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"guava", "caffeine", "jackson-databind", "commons-collections4", "kotlin-stdlib"})
    void firstUseTakesNoBridgeOfARealCompilerForAFalseOne(String name) throws Exception {
        try (URLClassLoader loader = isolated(jar(name))) {
            for (String each : classesIn(jar(name))) {
                assertThat(ReflectedType.of(loader.loadClass(each)).falseBridges())
                        .as(each)
                        .isEmpty();
            }
        }
    }

    @Test
    void theTestsOfCommonsCollectionsGiveTheSameResultsWovenAndUnwoven() throws IOException {
        Path library = jar("commons-collections4");
        Path tests = jar("commons-collections4-tests");
        for (Map.Entry<String, byte[]> entry : Jars.read(tests).entrySet()) {
            if (entry.getKey().matches(".*\\.(obj|properties)")) {
                Path file = folder.resolve("src/test/resources").resolve(entry.getKey());
                Files.createDirectories(file.getParent());
                Files.write(file, entry.getValue());
            }
        }
        Path once = Harmless.WRITE_ONCE.giveTo(library, folder.resolve("once.jar"));
        Path plain = Harmless.FREEZABLE_AND_INTERCEPTED.giveTo(once, folder.resolve("plain.jar"));
        Path woven = weave(plain);
        Path wovenTests = folder.resolve("tests.jar");
        assertSound(Weaver.withoutChecker(tests, wovenTests, classPath(woven)));

        List<String> unwoven = results(plain, tests);

        assertThat(unwoven.get(unwoven.size() - 1)).matches("(OK \\(|Tests run: )\\d{5,}.*");
        assertThat(results(woven, wovenTests)).isEqualTo(unwoven);
    }

    /** The names of the tests that fail, and then the count. */
    private List<String> results(Path library, Path tests) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(
                "-cp",
                Compilers.withLibrary(classPath(library, tests).toArray(Path[]::new)),
                "org.junit.runner.JUnitCore"));
        classesIn(jar("commons-collections4-tests")).stream()
                .filter(name -> name.matches("[^$]*Test") && !name.matches(".*\\.(Abstract\\w*|BulkTest)"))
                .forEach(arguments::add);
        return Command.briefJava(folder, arguments.toArray())
                .output()
                .lines()
                .filter(line -> line.matches("\\d+\\) \\w+.*\\(org\\.apache.*|OK \\(.*|Tests run: .*"))
                .toList();
    }

    /** The checker would foresee that these classes cannot be frozen. */
    private Path weave(Path jar) {
        Path woven = folder.resolve("woven.jar");
        assertSound(Weaver.withoutChecker(jar, woven, classPath()));
        return woven;
    }

    private static void assertSound(Report report) {
        assertThat(report.failures()).isEmpty();
        assertThat(report.findings()).isEmpty();
    }

    private static List<String> classesIn(Path jar) throws IOException {
        return Jars.read(jar).keySet().stream()
                .filter(name -> name.endsWith(".class") && !name.startsWith("META-INF/") && !name.contains("-info"))
                .map(name -> name.substring(0, name.lastIndexOf('.')).replace('/', '.'))
                .toList();
    }

    /** The tests have a Guava of their own, which must not stand in for the one in the jar. */
    private static URLClassLoader isolated(Path jar) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : classPath(jar, Compilers.HOLDFAST, Compilers.ASPECTJRT)) {
            urls.add(entry.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private static List<Path> classPath(Path... first) {
        return Stream.concat(Stream.of(first), Stream.of(libraries())).toList();
    }

    private static Path[] libraries() {
        return Stream.concat(
                        Stream.of(InternalFutures.class, CanIgnoreReturnValue.class, Objenesis.class, Harmless.class)
                                .map(Compilers::locationOf),
                        Stream.of("jackson-core jackson-annotations junit hamcrest-core easymock commons-lang3"
                                        .split(" "))
                                .map(RealJarsIT::jar))
                .toArray(Path[]::new);
    }

    private static Path jar(String name) {
        return name.equals("guava") ? Compilers.locationOf(ImmutableList.class) : jars.named(name);
    }
}
