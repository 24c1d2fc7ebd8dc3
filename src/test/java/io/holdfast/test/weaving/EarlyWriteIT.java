package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Edits;
import io.holdfast.test.support.FeaturePackages;
import io.holdfast.test.support.JdkBuild;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Java 25 constructors that assign a field before {@code super(...)}. None may end in a VerifyError. */
@Tag(Tiers.FULL)
class EarlyWriteIT {
    private static final String IMPORTS = FeaturePackages.IMPORTS + "import java.util.*;\n";
    private static final String HOOK = "public void aroundSet(PropertyWrite write) { write.proceed(); }";

    /** Classes named C, up to the place for a constructor. Each has an int field x. */
    private static final List<String> CLASSES = List.of(
            "class C { @WriteOnce int x;",
            "class C { @Monotonic int x;",
            "class C { @AccessorOnly private int x; int getX() { return x; }",
            "class C implements Freezable { int x;",
            "@Immutable class C { int x;",
            "class C implements SetHook { public int x; " + HOOK,
            "class C implements ObservableBean { int x;",
            "class C implements Tracked { int x;",
            "class C { @Stored int x; @Store final Map<String, Object> store = new HashMap<>();",
            "@Guarded class C { private int x;",
            "class C implements Forwardable { int x;");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"AJC_COMPILES", "AJC_WEAVES"})
    void eachWorksOrFailsTheBuildWithTheCause(JdkBuild.Route route) {
        IntStream.range(0, CLASSES.size()).forEach(i -> write("C" + i, CLASSES.get(i)));

        String log = build().weave(route).output();

        for (int i = 0; i < CLASSES.size(); i++) {
            String file = "C" + i + ".java:3";
            if (log.contains(file)) {
                assertThat(log.lines())
                        .anyMatch(line -> line.contains(file) && line.contains("AssignFieldAfterSuperCall"));
            } else {
                assertThat(build().output("C" + i)).as(CLASSES.get(i)).isEqualTo("7");
            }
        }
    }

    @Test
    void theWeaverNamesEachFieldOnceAndTheRestWorks() throws IOException {
        IntStream.range(0, CLASSES.size()).forEach(i -> write("C" + i, CLASSES.get(i)));
        String log = build().weave(JdkBuild.Route.WEAVE_JAR).failed();

        List<String> accepted = new ArrayList<>();
        for (int i = 0; i < CLASSES.size(); i++) {
            String name = "C" + i;
            if (log.contains(name + ".java:")) {
                assertThat(log.lines().filter(line -> line.startsWith(name + ".java:")))
                        .singleElement()
                        .asString()
                        .startsWith(name + ".java:3: error: " + name + ".x ")
                        .endsWith("[write-before-super]");
                Files.delete(folder.resolve("src/" + name + ".java"));
                Files.delete(folder.resolve("plain/" + name + ".class"));
            } else {
                accepted.add(name);
            }
        }
        build().weave(JdkBuild.Route.WEAVE_JAR).succeeded();
        assertThat(accepted)
                .isNotEmpty()
                .allSatisfy(name -> assertThat(build().output(name)).isEqualTo("7"));
    }

    @ParameterizedTest
    @EnumSource
    void aFinalFieldWorks(JdkBuild.Route route) {
        write(
                "All",
                "@Immutable class C implements Freezable, Tracked, ObservableBean, SetHook { public final int x; "
                        + HOOK);

        assertThat(build().weave(route).succeeded()).isEmpty();
        assertThat(build().output("All")).isEqualTo("7");
    }

    private void write(String name, String start) {
        String source = IMPORTS + Edits.replace(start, "class C", "class " + name) + "\n"
                + name + "() { x = 7; super(); show(); }\n"
                + "{ System.out.print(this.x); } private void show() {}\n"
                + "public static void main(String[] args) { new " + name + "(); } }";
        Compilers.write(folder, "src/" + name + ".java", source);
    }

    private JdkBuild build() {
        return new JdkBuild(folder, 25);
    }
}
