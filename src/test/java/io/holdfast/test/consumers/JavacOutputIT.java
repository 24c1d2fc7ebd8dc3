package io.holdfast.test.consumers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Jdks;
import io.holdfast.test.support.MavenSetup;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Both documented set-ups weave what javac has made, so javac's options and its reading of the language hold. */
@Tag(Tiers.FULL)
class JavacOutputIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"SHORT", "ASPECTJ_PLUGIN"})
    void theEncodingAndTheParameterNamesSurvive(MavenSetup setup) throws IOException {
        ConsumerProject project = project(setup, """
                <encoding>ISO-8859-1</encoding><compilerArgs><arg>-parameters</arg></compilerArgs>
                """).write("src/main/java/Main.java", "");
        Files.writeString(folder.resolve("src/main/java/Main.java"), """
                public class Main {
                    @io.holdfast.field.WriteOnce static String name;
                    public static void main(String[] words) throws Exception {
                        name = "caf\u00e9";
                        Object parameter = Main.class.getMethod("main", String[].class).getParameters()[0];
                        System.out.print((int) name.charAt(3) + " " + parameter);
                    }
                }
                """, ISO_8859_1);

        assertThat(project.maven("compile").succeeded()).doesNotContain("[WARNING]");
        assertThat(run(Jdks.tool("java"))).isEqualTo("233 java.lang.String[] words");
    }

    @ParameterizedTest
    @EnumSource(names = {"SHORT", "ASPECTJ_PLUGIN"})
    void aNewerJdkCompilesForItsReleaseAndInItsOwnWay(MavenSetup setup) {
        Path java25 = Jdks.tool25("java");
        Path home = java25.getParent().getParent();
        // On JDK 21 and later, the two collections have SequencedCollection in common.
        ConsumerProject project = project(setup, "<release>17</release>").write("src/main/java/Main.java", """
                import java.util.*;
                public class Main {
                    @io.holdfast.field.WriteOnce static int id;
                    public static void main(String[] words) {
                        var items = words.length == 0 ? new ArrayDeque<String>() : new ArrayList<String>();
                        System.out.print(id = Collections.singleton(items).iterator().next().size());
                    }
                }
                """);
        project.mavenOn(home, "compile").succeeded();
        assertThat(run(Jdks.tool("java"))).isEqualTo("0");

        // ajc, compiling this switch, asks for a default case.
        project.edit("pom.xml", "<release>17", "<release>21").write("src/main/java/Main.java", """
                public class Main {
                    sealed interface Expr {}
                    record Num(int value) implements Expr {}
                    record Add(Expr left, Expr right) implements Expr {}
                    @io.holdfast.cache.Lazy int total() { return eval(new Add(new Num(1), new Num(2))); }
                    static int eval(Expr e) {
                        return switch (e) {
                            case Add(Num(int a), Num(int b)) -> a + b;
                            case Add(var l, var r) -> eval(l) + eval(r);
                            case Num n -> n.value();
                        };
                    }
                    public static void main(String[] words) { System.out.print(new Main().total()); }
                }
                """);
        project.mavenOn(home, "compile").succeeded();
        assertThat(run(java25)).isEqualTo("3");
    }

    @Test
    void whatAjcSpoilsFailsTheBuildUntilTheWeaveGoalsMendItAndOwnAspectsStay() {
        ConsumerProject project = ConsumerProject.copyOf("src/it/own-aspects", folder);
        project.maven("compile").succeeded();
        assertThat(run(Jdks.tool("java")).strip()).isEqualTo("audited [[tea]]");

        project.edit("pom.xml", "<goal>weave</goal>", "<goal>check</goal>");
        assertThat(project.maven("compile").failed()).contains("Main.Basket has a bridge method", "[false-bridge]");
    }

    @Test
    void whereAjcAbortsTheBuildNamesTheClassTheCauseAndTheRemedy() {
        ConsumerProject project = project(MavenSetup.ASPECTJ_PLUGIN, "").write("src/main/java/Main.java", """
                class Bag<T> { void remove(T item) {} }
                class Main<T> extends Bag<T> {
                    @io.holdfast.field.WriteOnce String name;
                    void remove(int index) {}
                }
                """);
        assertThat(project.maven("compile").failed())
                .containsOnlyOnce("ajc failed on Main, because it takes an overload with a primitive parameter")
                .contains("Use Holdfast's goals weave and test-weave");

        project.write("src/main/java/Main.java", """
                class Main implements io.holdfast.freeze.Freezable {
                    int last;
                    void fill() { for (int i = 0; i < 2; i++) { %s } }
                }
                """.formatted("last = 1;".repeat(1500)));
        assertThat(project.maven("compile").failed()).contains("Main.fill(...) is too long", "or split the method.");
    }

    private ConsumerProject project(MavenSetup setup, String javacOptions) {
        return new ConsumerProject(folder)
                .write("pom.xml", setup.pom())
                .edit(
                        "pom.xml",
                        "<plugins>",
                        "<plugins><plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>"
                                + "<configuration>" + javacOptions + "</configuration></plugin>");
    }

    private String run(Path java) {
        return Command.run(folder, java, "-cp", Compilers.withLibrary(folder.resolve("target/classes")), "Main")
                .succeeded();
    }
}
