package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.MisuseException;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import io.holdfast.test.weave.Upgrade.Outcome;
import java.lang.reflect.InvocationTargetException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An application runs with another version of a library than it was woven against. The rebuilt one is the yardstick. */
@Tag(Tiers.COMPILES)
class UpgradedLibraryTest {
    /** One version of the library, and the application as it is built against that. */
    private record Version(Route route, boolean second) {
        Version other() {
            return new Version(route, !second);
        }
    }

    private static final Map<String, Path> BUILT = new HashMap<>();
    private static final Map<Version, List<String>> FINDINGS = new HashMap<>();

    @TempDir
    static Path folder;

    @BeforeAll
    static void build() {
        versions().forEach(UpgradedLibraryTest::application);
    }

    static Stream<Arguments> upgrades() {
        return versions().flatMap(built -> Upgrade.ALL.stream().map(upgrade -> Arguments.of(upgrade, built)));
    }

    @ParameterizedTest
    @MethodSource("upgrades")
    void eachRuleHoldsOrTheClassIsRefusedByName(Upgrade upgrade, Version built) throws Exception {
        Outcome expected = built.second() ? upgrade.backwards() : upgrade.forwards();
        String rebuilt = run(upgrade, application(built.other()), library(built.other()));
        String outdated = run(upgrade, application(built), library(built.other()));
        String dependent = upgrade.name() + ".Dependent";
        List<String> findings = findingsAfterUpgrade(built).stream()
                .filter(message -> message.startsWith(upgrade.name() + "."))
                .toList();

        assertThat(rebuilt).as(upgrade + " rebuilt").startsWith("[");
        if (expected == Outcome.REFUSED || expected == Outcome.ONLY_FIRST_USE_SEES_IT) {
            assertThat(outdated).as(upgrade + " " + built).startsWith(dependent).contains("rebuild");
        } else if (expected != Outcome.ONLY_CHECKER_SEES_IT) {
            assertThat(outdated).as(upgrade + " " + built).isEqualTo(rebuilt);
        }
        if (expected == Outcome.HOLDS || expected == Outcome.ONLY_FIRST_USE_SEES_IT) {
            assertThat(findings).as(upgrade + " " + built).isEmpty();
        } else {
            assertThat(findings)
                    .as(upgrade + " " + built)
                    .singleElement()
                    .asString()
                    .startsWith(dependent)
                    .contains("rebuild");
        }
    }

    static Stream<Version> versions() {
        return Stream.of(Route.values())
                .flatMap(route -> Stream.of(new Version(route, false), new Version(route, true)));
    }

    @ParameterizedTest
    @MethodSource("versions")
    void theCheckerFindsNothingBeforeTheUpgrade(Version built) {
        assertThat(Checker.run("--classpath", library(built), application(built))
                        .messages())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("versions")
    void weavingAgainIsAsGoodAsARebuild(Version built, @TempDir Path out) throws Exception {
        Path again = Weaver.weave(application(built), out, library(built.other()));

        for (Upgrade upgrade : Upgrade.ALL) {
            assertThat(run(upgrade, again, library(built.other())))
                    .as(upgrade.name())
                    .isEqualTo(run(upgrade, application(built.other()), library(built.other())));
        }
    }

    @Test
    void theCheckerNamesAnOutdatedJarThatTheCheckedCodeCalls(@TempDir Path out) {
        Version built = new Version(Route.WEAVER, false);
        Path sources = Compilers.write(
                out.resolve("src"), "Caller.java", "package freezable; class Caller { Object it = new Dependent(); }");
        Path caller = Compilers.javac(sources, out.resolve("plain"), application(built), library(built));

        assertThat(Checker.run("--classpath", Compilers.withLibrary(application(built), library(built.other())), caller)
                        .messages())
                .anyMatch(message -> message.startsWith("freezable.Dependent was woven against another version"));
    }

    private static List<String> findingsAfterUpgrade(Version built) {
        return FINDINGS.computeIfAbsent(
                built,
                key -> Checker.run("--classpath", library(built.other()), application(built))
                        .messages());
    }

    private static Path library(Version version) {
        return build("library", version, "Base", upgrade -> upgrade.library(version.second()));
    }

    private static Path application(Version version) {
        return build("application", version, "Main", Upgrade::application, library(version));
    }

    private static Path build(
            String part, Version version, String file, Function<Upgrade, String> source, Path... classPath) {
        return BUILT.computeIfAbsent(part + "-" + version.route() + "-" + version.second(), name -> {
            Path sources = folder.resolve(name).resolve("src");
            Upgrade.ALL.forEach(
                    upgrade -> Compilers.write(sources, upgrade.name() + "/" + file + ".java", source.apply(upgrade)));
            return version.route().buildAll(folder.resolve(name), sources, classPath);
        });
    }

    /** What the application has seen, or the message of its refusal. */
    private static String run(Upgrade upgrade, Path... classPath) throws Exception {
        try (URLClassLoader loader = Compilers.load(classPath)) {
            return loader.loadClass(upgrade.name() + ".Main")
                    .getMethod("run")
                    .invoke(null)
                    .toString();
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof MisuseException refusal) {
                return refusal.getMessage();
            }
            throw e;
        }
    }
}
