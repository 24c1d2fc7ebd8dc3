package io.holdfast.test.interplay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.Holdfast;
import io.holdfast.MisuseException;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Threads;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every pair of features on one member and on two, and some larger mixes, held to a reference model. */
@Tag(Tiers.FULL)
class PairsIT {
    private static final int SCRIPTS = 20;
    private static final int LARGER_MIXES = 40;
    private static final List<Mix> MIXES = mixes();

    private static URLClassLoader loader;
    private static List<Checker.Finding> findings;

    // The allowed mixes again, with the shortcuts of Holdfast's weaver.
    private static URLClassLoader shortenedLoader;
    private static List<Checker.Finding> shortenedFindings;

    @BeforeAll
    static void build(@TempDir Path folder) {
        Path sources = folder.resolve("sources");
        for (Mix mix : MIXES) {
            Compilers.write(sources, mix.name() + ".java", mix.source(mix.name(), ""));
            if (mix.has(Trait.ACCESSOR_ONLY)) {
                String name = mix.name() + "Intruded";
                Compilers.write(sources, name + ".java", mix.source(name, "public void intrude() { x = y = 1; }\n"));
            }
            if (hasSubclassRule(mix)) {
                String heir = "public class %1$sHeir extends %1$s { public %1$sHeir(int unused) {} }";
                Compilers.write(sources, mix.name() + "Heir.java", heir.formatted(mix.name()));
            }
        }
        Path stage = Compilers.locationOf(Stage.class);
        Path woven = folder.resolve("woven");
        assertThat(Compilers.weave(Compilers.javac(sources, folder.resolve("plain"), stage), woven, stage))
                .filteredOn(diagnostic -> !diagnostic.text().matches(".*\\[(cache-conflict|accessor-only.*)]"))
                .as("What ajc refuses in the classes that Mix has generated")
                .isEmpty();
        findings = Checker.run("--classpath", stage, woven).findings();
        loader = Compilers.load(woven);

        allowed()
                .forEach(mix ->
                        Compilers.write(folder.resolve("allowed"), mix.name() + ".java", mix.source(mix.name(), "")));
        Path shortened = folder.resolve("shortened");
        Path plain = Compilers.javac(folder.resolve("allowed"), folder.resolve("allowed-plain"), stage);
        assertThat(Weaver.withoutChecker(plain, shortened, List.of(stage)).failures())
                .isEmpty();
        shortenedFindings = Checker.run("--classpath", stage, shortened).findings();
        shortenedLoader = Compilers.load(shortened);
    }

    @AfterAll
    static void close() throws Exception {
        loader.close();
        shortenedLoader.close();
    }

    static Stream<Mix> allowed() {
        return MIXES.stream().filter(mix -> mix.cachesOn("x") < 2);
    }

    /** Three features only refuse declarations, which is tested below, and {@code @Reactive} alone changes no result. */
    static Stream<Trait> seenAtRunTime() {
        Set<Trait> unseen =
                Set.of(Trait.ACCESSOR_ONLY, Trait.MUST_OVERRIDE, Trait.REQUIRES_CONSTRUCTOR, Trait.REACTIVE);
        return Stream.of(Trait.values()).filter(trait -> trait.base == trait && !unseen.contains(trait));
    }

    static Stream<Mix> misuses() {
        return MIXES.stream().filter(mix -> mix.cachesOn("x") >= 2);
    }

    static Stream<Mix> withAccessorOnly() {
        return allowed().filter(mix -> mix.has(Trait.ACCESSOR_ONLY));
    }

    static Stream<Mix> withSubclassRule() {
        return allowed().filter(PairsIT::hasSubclassRule);
    }

    @ParameterizedTest
    @MethodSource("allowed")
    void behavesAsTheModelDoes(Mix mix) {
        holdToTheModel(mix, loader, findings);
    }

    @ParameterizedTest
    @MethodSource("allowed")
    void behavesAsTheModelDoesWithTheWeaversShortcuts(Mix mix) {
        holdToTheModel(mix, shortenedLoader, shortenedFindings);
    }

    private static void holdToTheModel(Mix mix, ClassLoader classes, List<Checker.Finding> found) {
        List<List<String>> woven =
                Threads.elsewhere(() -> transcripts(mix, () -> new WovenActor(() -> create(mix, classes))));

        for (int seed = 0; seed < SCRIPTS; seed++) {
            assertThat(woven.get(seed))
                    .as("%s, seed %d", mix, seed)
                    .isEqualTo(Script.play(mix, seed, new ModelActor(mix)));
        }
        // The script's getters can skip their super call, which the checker must see under any other advice.
        assertThat(rulesBrokenIn(mix.name(), found))
                .hasSameElementsAs(mix.has(Trait.CALL_SUPER) ? List.of("[missing-super-call]") : List.of());
    }

    /**
     * Otherwise a feature would pass with nothing in the model, because no step ever breaks its rule. A feature that adds
     * a step to the scripts, such as {@code freeze}, passes by that alone.
     */
    @ParameterizedTest
    @MethodSource("seenAtRunTime")
    void theScriptsShowWhatEachFeatureDoes(Trait trait) {
        assertThat(modelTranscripts(Set.of(trait)))
                .withFailMessage(
                        "%s changes no result. Add its behaviour to ModelActor, and to Script a value or step that shows it.",
                        trait)
                .isNotEqualTo(modelTranscripts(Set.of()));
    }

    private static List<List<String>> modelTranscripts(Set<Trait> traits) {
        Mix mix = new Mix("Model", traits, Set.of());
        return transcripts(mix, () -> new ModelActor(mix));
    }

    private static List<List<String>> transcripts(Mix mix, Supplier<Actor> actors) {
        return IntStream.range(0, SCRIPTS)
                .mapToObj(seed -> Script.play(mix, seed, actors.get()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("misuses")
    void twoCachesOnOneMethodAreAStatedMisuse(Mix mix) {
        String rule = mix.has(Trait.COMPUTED) ? "[computed-cached]" : "[cache-conflict]";

        assertThat(rulesBrokenIn(mix.name())).containsExactly(rule);
        assertThatThrownBy(() -> Holdfast.requireWoven(loader.loadClass(mix.name())))
                .hasMessageEndingWith(rule);
    }

    @ParameterizedTest
    @MethodSource("withAccessorOnly")
    void anIntruderIsStillCaught(Mix mix) {
        assertThat(rulesBrokenIn(mix.name() + "Intruded")).anyMatch(rule -> rule.startsWith("[accessor-only"));
    }

    @ParameterizedTest
    @MethodSource("withSubclassRule")
    void aCarelessSubclassIsStillRefused(Mix mix) {
        assertThat(rulesBrokenIn(mix.name() + "Heir")).isNotEmpty();
        assertThatThrownBy(() -> loader.loadClass(mix.name() + "Heir")
                        .getConstructor(int.class)
                        .newInstance(0))
                .hasCauseExactlyInstanceOf(MisuseException.class);
    }

    private static boolean hasSubclassRule(Mix mix) {
        return mix.has(Trait.MUST_OVERRIDE) || mix.has(Trait.REQUIRES_CONSTRUCTOR);
    }

    private static List<String> rulesBrokenIn(String className) {
        return rulesBrokenIn(className, findings);
    }

    private static List<String> rulesBrokenIn(String className, List<Checker.Finding> found) {
        return found.stream()
                .filter(finding -> finding.file().equals(className + ".java"))
                .map(finding -> finding.message().substring(finding.message().lastIndexOf('[')))
                .toList();
    }

    private static Stage.Subject create(Mix mix, ClassLoader classes) {
        try {
            return (Stage.Subject)
                    classes.loadClass(mix.name()).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    private static List<Mix> mixes() {
        List<Mix> mixes = new ArrayList<>();
        for (Trait first : Trait.values()) {
            for (Trait second : EnumSet.range(first, Trait.values()[Trait.values().length - 1])) {
                mixes.add(new Mix("Mix" + mixes.size(), EnumSet.of(first, second), Set.of()));
                if (first.isOfAMember() && second.isOfAMember()) {
                    mixes.add(new Mix("Mix" + mixes.size(), Set.of(first), Set.of(second)));
                }
            }
        }
        Random random = new Random(1);
        for (int i = 0; i < LARGER_MIXES; i++) {
            Set<Trait> traits = EnumSet.allOf(Trait.class);
            Trait cache = List.of(Trait.LAZY, Trait.ONCE, Trait.CACHED, Trait.COMPUTED)
                    .get(i % 4);
            // An immutable object refuses every write, which would hide the rest.
            traits.removeIf(
                    trait -> trait == Trait.IMMUTABLE || (trait.isCache() && trait != cache) || random.nextInt(3) == 0);
            mixes.add(new Mix("Mix" + mixes.size(), traits, Set.of()));
        }
        return mixes;
    }
}
