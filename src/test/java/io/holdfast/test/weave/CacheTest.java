package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Edits;
import io.holdfast.test.support.FeaturePackages;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import io.holdfast.tool.Report;
import io.holdfast.tool.cache.Cache;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.ClassPath;
import io.holdfast.tool.classfile.Folder;
import io.holdfast.tool.classfile.Jdk;
import io.holdfast.tool.classfile.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a rebuild is spared, and where the cache lies. {@link RandomEditsTest} shows that it changes no result. */
@Tag(Tiers.COMPILES)
class CacheTest {
    private static final String SHOP = """
            class Order { @WriteOnce int id; int total() { return 1; } }
            class Rush extends Order {}
            class Till { void ring(Order order) { order.id = 1; } }
            class Basket implements Freezable { Till till() { return new Till(); } }
            class Lamp { @WriteOnce int watts; }
            """;

    @TempDir
    Path folder;

    private int builds;

    @Test
    void whenTheCompilerWritesTheSameBytesNothingIsWovenOrCheckedAgain() throws IOException {
        build(SHOP);

        assertThat(toWeave(SHOP)).isEmpty();
        assertThat(toCheck(SHOP)).isEmpty();
    }

    @Test
    void anEditOfCodeCostsTheWeavingOfTheClassAndItsSubclasses() throws IOException {
        build(SHOP);
        String edited = Edits.replace(SHOP, "return 1", "return 2");

        assertThat(toWeave(edited)).containsExactly("Order", "Rush");
        assertThat(toCheck(edited)).containsExactly("Order", "Rush", "Till");
    }

    @Test
    void anEditOfADeclarationCostsTheWeavingOfTheClassesThatItReaches() throws IOException {
        build(SHOP);

        assertThat(toWeave(Edits.replace(SHOP, "@WriteOnce int id", "@Monotonic int id")))
                .containsExactly("Basket", "Order", "Rush", "Till");
    }

    @Test
    void aWarningIsGivenAgainWhenNothingHasChanged() throws IOException {
        String source = "class Ticket implements java.io.Serializable { @WriteOnce int id; }";

        Checker.Result first = build(source);

        assertThat(first.warnings()).hasSize(1);
        assertThat(Weaver.run(classes())).isEqualTo(first);
        assertThat(Weaver.run("--strict", classes()).exit()).isEqualTo(1);
    }

    /** No name in Sum leads to Live. */
    @Test
    void aNewOverrideThatAComputedMethodMayCallDrawsItsWarning() throws IOException {
        String source = """
                class Rate { int value() { return 1; } }
                @Reactive class Sum { final Rate rate = new Rate(); @Computed int total() { return rate.value(); } }
                """;
        assertThat(build(source).warnings()).isEmpty();

        assertThat(build(source + "class Live extends Rate { static int now; int value() { return now++; } }")
                        .warnings())
                .hasSize(1);
    }

    /** Gate does not name Far, whose declarations stay the same. */
    @Test
    void anEditInANestedClassThatALintFollowsCallsIntoDrawsItsWarning() throws IOException {
        String source = """
                class Outer {
                    @Guarded static class Gate { void pass() throws Exception { Near.go(); } }
                    static class Near { static void go() throws Exception { Far.go(); } }
                    static class Far { static void go() throws Exception {} }
                }
                """;
        assertThat(build(source).warnings()).isEmpty();

        assertThat(build(Edits.replace(source, "Exception {}", "Exception { new Object().wait(); }"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("[guarded-wait]");
    }

    @Test
    void aTypeThatLeavesTheListOfImmutableTypesIsReported() throws IOException {
        Compilers.write(classes(), "META-INF/holdfast/immutable-types", "java.util.Random");
        assertThat(build("class Dice implements Freezable { java.util.Random random; }")
                        .exit())
                .isZero();

        Files.delete(classes().resolve("META-INF/holdfast/immutable-types"));

        assertThat(Weaver.run(classes()).messages()).singleElement().asString().endsWith("[cannot-freeze]");
    }

    @Test
    void aDamagedCacheCostsOnlyTime() throws IOException {
        Checker.Result first = build(SHOP);
        Map<String, byte[]> woven = Jars.entriesOf(classes());
        byte[] sound = Files.readAllBytes(cache());
        List<UnaryOperator<byte[]>> damages = List.of(
                bytes -> new byte[0],
                bytes -> Arrays.copyOf(bytes, bytes.length / 2),
                bytes -> Arrays.copyOf(bytes, bytes.length + 1),
                bytes -> flipped(bytes, 0),
                bytes -> flipped(bytes, bytes.length / 2));

        for (UnaryOperator<byte[]> damage : damages) {
            Files.write(cache(), damage.apply(sound));

            assertThat(toWeave(SHOP)).hasSize(5);
            assertThat(build(SHOP)).isEqualTo(first);
            assertThat(Jars.entriesOf(classes())).usingRecursiveComparison().isEqualTo(woven);
            assertThat(toWeave(SHOP)).isEmpty();
        }
    }

    @Test
    void aCacheThatCannotBeWrittenCostsOnlyTime() throws IOException {
        Files.createDirectories(cache());

        assertThat(build(SHOP).exit()).isZero();
        assertThat(Checker.run(classes()).exit()).isZero();
    }

    @Test
    void noCacheLiesWhereABuildWouldPackageIt() throws IOException {
        Path compiled = compile(SHOP);
        Path war = folder.resolve("war");
        Path outer = Files.createDirectories(folder.resolve("outer"));
        Path rooted = Compilers.javac(
                Compilers.write(folder.resolve("src"), "A.java", "package a; class A {}"), folder.resolve("rooted"));

        assertThat(List.of(
                        Weaver.run(Jars.unpack(compiled, war.resolve("WEB-INF/classes"))),
                        Weaver.run("-cp", outer, Jars.unpack(compiled, outer.resolve("plugin"))),
                        Weaver.run(rooted.resolve("a")),
                        Weaver.run("--output", folder.resolve("out.jar"), compiled)))
                .allMatch(result -> result.exit() == 0);

        assertThat(Compilers.files(folder, Cache.SUFFIX)).isEmpty();
    }

    @Test
    void aJarMadeOfTheFolderAboveLeavesTheCacheOut() throws IOException {
        build(SHOP);

        Path jar = Weaver.weave(classes().getParent(), folder.resolve("all.jar"));

        assertThat(cache()).exists();
        assertThat(Jars.entriesOf(jar).keySet()).isNotEmpty().noneMatch(name -> name.endsWith(Cache.SUFFIX));
    }

    private static byte[] flipped(byte[] bytes, int index) {
        byte[] copy = bytes.clone();
        copy[index] ^= 1;
        return copy;
    }

    private List<String> toWeave(String source) {
        return select(source, (cache, file) -> cache.woven(file) == null);
    }

    private List<String> toCheck(String source) {
        return select(source, (cache, file) -> !cache.isClean(file.name()));
    }

    private List<String> select(String source, BiPredicate<Cache, ClassFile> test) {
        List<ClassFile> files = new Folder(compile(source))
                .classFiles().stream().map(Location.Entry::read).toList();
        try (ClassPath classPath = new ClassPath(List.of(), Jdk.running(), new Report())) {
            Cache cache = Cache.open(cache(), files, classPath);
            return files.stream()
                    .filter(file -> test.test(cache, file))
                    .map(ClassFile::name)
                    .toList();
        }
    }

    private Checker.Result build(String source) throws IOException {
        return Weaver.run(Jars.unpack(compile(source), classes()));
    }

    private Path compile(String source) {
        Path root = folder.resolve("build" + builds++);
        return Compilers.javac(
                Compilers.write(root.resolve("src"), "Shop.java", FeaturePackages.IMPORTS + source),
                root.resolve("classes"));
    }

    private Path classes() {
        return folder.resolve("target/classes");
    }

    private Path cache() {
        return folder.resolve("target/classes.holdfast-cache");
    }
}
