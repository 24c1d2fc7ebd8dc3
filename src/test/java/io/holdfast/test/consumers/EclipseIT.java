package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Jdks;
import io.holdfast.test.support.LanguageServer;
import io.holdfast.test.support.LanguageServer.Marker;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * Edits the modules of {@code src/it/ide} in Eclipse's language server. It is skipped where there is no {@code jdtls} on
 * the {@code PATH}. The tests share one server, so each leaves the modules without errors.
 */
@Tag(Tiers.FULL)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class EclipseIT {
    private static final String NAMED = "util/src/main/java/util/Named.java";
    private static final String ORDER = "model/src/main/java/model/Order.java";
    private static final String CONFIG = "shop/src/main/java/shop/Config.java";
    private static final String PROBE = "shop/src/test/java/shop/Probe.java";
    private static final String DRAFT = "shop/src/main/java/shop/Draft.java";

    /** The write in line 7 is a misuse. */
    private static final String MISUSE = """
            package shop;

            public class Draft {
                static class Page {
                    @io.holdfast.field.WriteOnce final Object text;

                    Page() { text = this; }
                }

                public static void main(String[] arguments) { new Page(); }
            }
            """;

    /** The class gets a warning, at line 4. */
    private static final String DOUBTFUL = """
            package shop;

            @SuppressWarnings("serial")
            public class Draft implements java.io.Serializable {
                @io.holdfast.field.WriteOnce String author;
            }
            """;

    @TempDir
    static Path folder;

    private static Path installation;
    private static Path workspace;
    private static ConsumerProject terminal;
    private static LanguageServer server;

    @BeforeAll
    static void openTheWorkspace() throws IOException {
        Optional<Path> found = LanguageServer.installation();
        if (found.isEmpty()) {
            System.err.println("EclipseIT is skipped, because jdtls is not on the PATH.");
        }
        assumeTrue(found.isPresent(), "jdtls is not on the PATH");
        Jdks.tool25("java");
        installation = found.get();
        workspace = folder.resolve("the workspace");
        terminal = ConsumerProject.copyOf("src/it/ide", workspace);
        // This fills the repository for the server, which is offline.
        terminal.maven("test-compile").succeeded();
        server = LanguageServer.open(installation, workspace, folder.resolve("server"));
    }

    @AfterAll
    static void stopTheServer() {
        if (server != null) {
            server.close();
        }
    }

    @Test
    @Order(1)
    void openingLeavesWovenClasses() {
        assertTheRulesHold();
        assertThat(markersIn("")).allMatch(marker -> marker.file().startsWith("standard/"));
    }

    @Test
    void aSavedMainOrTestClassIsWovenAgain() {
        server.edit(CONFIG, "port = 80;", "port = 81;");
        assertTheRulesHold();

        server.edit(PROBE, "runs = 2;", "runs = 3;");
        assertTheRulesHold();
    }

    /** That class compiles to the same bytes, so the IDE writes nothing in its module. */
    @Test
    void aNewRuleReachesAClassOfAnotherModuleThatOnlyWritesTheField() {
        String memo = "model/src/main/java/model/Memo.java";
        String rule = "@io.holdfast.field.WriteOnce ";

        server.edit(memo, "public int", rule + "public int");
        assertThat(probe()).contains("clerk refused").noneMatch(line -> line.endsWith("accepted"));

        server.edit(memo, rule, "");
        assertTheRulesHold();
    }

    /** The IDE compiles the subclass again, although no file of its module was saved. */
    @Test
    void aSaveInAModuleWithoutHoldfastLeavesTheOthersWoven() {
        server.edit(NAMED, "class Named {", "class Named { public int size;");

        assertTheRulesHold();
    }

    /** The IDE may notice what the terminal has written only in the second build, and then compile everything. */
    @Test
    void aBuildInTheTerminalLosesNothing() {
        terminal.maven("clean", "test-compile", "--projects", "util,model,shop").succeeded();
        server.edit(CONFIG, "int port;", "int port; int limit;");
        assertTheRulesHold();

        server.build();
        assertTheRulesHold();
    }

    @Test
    void theRebuildThatFollowsMvnCleanIsWoven() {
        terminal.maven("clean", "--projects", "model").succeeded();
        server.edit(PROBE, "int runs;", "int runs; int laps;");
        server.build();

        assertTheRulesHold();
    }

    @Test
    void aMisuseIsMarkedOnItsLineAndStopsOnlyItsOwnClass() throws IOException {
        server.save(DRAFT, MISUSE);
        server.edit(CONFIG, "freeze();", "freeze(); /* saved */");

        assertThat(markersIn("shop/")).singleElement().satisfies(marker -> {
            assertThat(marker)
                    .extracting(Marker::file, Marker::line, Marker::error)
                    .containsExactly(DRAFT, 7, true);
            assertThat(marker.message()).contains("Draft.Page.text is final", "[write-once-final]");
        });
        assertThat(probe()).isEqualTo(rulesThatHold());
        assertThat(run("shop.Draft", "shop/target/classes").failed()).contains("MisuseException", "[write-once-final]");

        server.edit(DRAFT, "final Object", "Object");
        assertTheRulesHold();
        run("shop.Draft", "shop/target/classes").succeeded();
        server.delete(DRAFT);
    }

    @Test
    void aMisuseInATestIsMarkedInTheOpenEditor() throws IOException {
        String test = "shop/src/test/java/shop/Draft.java";
        server.save(test, MISUSE);
        assertThat(markersIn("shop/")).extracting(Marker::file, Marker::line).containsExactly(tuple(test, 7));

        int sent = server.publications(test);
        server.show(test);
        server.awaitMarkers(markers -> server.publications(test) > sent);
        assertThat(markersIn("shop/")).extracting(Marker::file, Marker::line).containsExactly(tuple(test, 7));

        server.hide(test);
        server.delete(test);
        server.awaitMarkers(markers -> markersIn("shop/").isEmpty());
    }

    @Test
    void aFindingInAGeneratedSourceIsMarkedThere() {
        String mapper = "mapper/src/main/java/mapper/Copier.java";
        String rule = "@io.holdfast.inherit.MustOverride ";

        server.edit(mapper, "public void reset", rule + "public void reset");
        assertThat(markersIn("mapper/")).singleElement().satisfies(marker -> {
            assertThat(marker.file()).isEqualTo("mapper/target/generated-sources/annotations/mapper/CopierImpl.java");
            assertThat(marker.message()).contains("@MustOverride");
        });

        server.edit(mapper, rule, "");
        assertThat(markersIn("mapper/")).isEmpty();
    }

    /** Each run of the goal replaces the marker, so no news of it means that the goal has not run. */
    @Test
    void aWarningIsMarkedAndTheBuildsComeToAnEnd() throws IOException {
        server.save(DRAFT, DOUBTFUL);
        assertThat(markersIn("shop/")).singleElement().satisfies(marker -> {
            assertThat(marker)
                    .extracting(Marker::file, Marker::line, Marker::error)
                    .containsExactly(DRAFT, 4, false);
            assertThat(marker.message()).contains("[serial-version-uid]");
        });

        int sent = server.publications(DRAFT);
        server.edit(ORDER, "id = 2;", "id = 3;");
        int afterTheSave = server.publications(DRAFT);
        server.build();
        server.build();
        assertThat(server.publications(DRAFT)).isGreaterThan(sent).isEqualTo(afterTheSave);

        server.edit(DRAFT, "String author;", "String author; static final long serialVersionUID = 1;");
        assertThat(markersIn("shop/")).isEmpty();
        server.delete(DRAFT);
    }

    @Test
    void inAStrictBuildAWarningIsMarkedAsAnError() throws IOException {
        String strict = "<properties><holdfast.check.strict>true</holdfast.check.strict></properties><build>";
        server.save(DRAFT, DOUBTFUL);

        server.edit("shop/pom.xml", "<build>", strict);
        assertThat(markersIn("shop/")).extracting(Marker::file, Marker::error).containsExactly(tuple(DRAFT, true));
        assertThat(probe()).isEqualTo(rulesThatHold());

        server.edit("shop/pom.xml", strict, "<build>");
        server.delete(DRAFT);
        assertTheRulesHold();
    }

    @Test
    void aCompileErrorGetsOnlyTheCompilersMarkersAndTheOtherClassesStayWoven() throws IOException {
        for (String broken : List.of(
                "class Draft { @io.holdfast.field.WriteOnce int id; void set() { id = } }",
                "class Draft { @io.holdfast.field.WriteOnce Missing id; void set() { id = null; } }",
                "class Draft extends Missing { @io.holdfast.lock.Reads int size() { return 0; } }")) {
            server.save(DRAFT, "package shop; " + broken);
            server.edit(CONFIG, "public class", "/* saved */ public class");

            assertThat(markersIn("shop/"))
                    .isNotEmpty()
                    .allMatch(marker -> marker.file().equals(DRAFT))
                    .noneMatch(marker -> marker.message().contains("io.holdfast:holdfast"));
            assertThat(probe()).isEqualTo(rulesThatHold());
        }
        server.delete(DRAFT);
        assertTheRulesHold();
    }

    @Test
    void aDamagedClassFileIsAPlainMarkerOnThePom() throws IOException {
        Path damaged = Files.writeString(workspace.resolve("shop/target/classes/Damaged.class"), "no class");
        server.edit(CONFIG, "void change()", "void change( )");

        assertThat(markersIn("shop/")).singleElement().satisfies(marker -> {
            assertThat(marker.file()).isEqualTo("shop/pom.xml");
            assertThat(marker.message()).contains("Damaged.class").hasLineCount(1);
        });
        assertThat(probe()).isEqualTo(rulesThatHold());

        Files.delete(damaged);
        server.edit(CONFIG, "void change( )", "void change()");
        assertTheRulesHold();
    }

    @Test
    void withTheAspectjPluginUnwovenClassesAreMarkedUntilThePomHasTheWeaveGoals() {
        assertThat(markersIn("standard/")).singleElement().satisfies(marker -> {
            assertThat(marker.file()).endsWith("Ticket.java");
            assertThat(marker.message()).contains("[not-woven]");
        });

        server.edit(
                "standard/pom.xml",
                "<goal>check</goal><goal>test-check</goal>",
                "<goal>weave</goal><goal>test-weave</goal>");

        assertThat(run("Ticket", "standard/target/classes").succeeded()).isEqualToIgnoringNewLines("refused");
        assertThat(markersIn("standard/src")).isEmpty();
    }

    @Test
    void ownAspectsAreWovenWhereThePomHasM2eRunAjc() {
        server.edit("aspects/src/main/java/Ticket.java", "seat = 2;", "seat = 3;");
        assertThat(run("Ticket", "aspects/target/classes").succeeded()).isEqualToIgnoringNewLines("audited refused");

        server.edit("aspects/src/main/aspect/Audit.aj", "audited", "seen");
        assertThat(run("Ticket", "aspects/target/classes").succeeded()).isEqualToIgnoringNewLines("seen refused");
        assertThat(markersIn("aspects/")).isEmpty();
    }

    @Test
    void aMistakeInThePomIsAPlainMarkerOnThePlugin() throws IOException {
        String pom = "aspects/pom.xml";
        String forced = "<forceAjcCompile>true</forceAjcCompile>";
        int line =
                Files.readAllLines(workspace.resolve(pom)).lastIndexOf("        <artifactId>holdfast</artifactId>") + 1;

        server.edit(pom, forced, "<!-- not forced -->");
        assertThat(markersIn(pom)).singleElement().satisfies(marker -> {
            assertThat(marker.line()).isEqualTo(line);
            assertThat(marker.message()).contains(forced).hasLineCount(1);
        });

        server.edit(pom, "<!-- not forced -->", forced);
        assertThat(markersIn(pom)).isEmpty();
    }

    /** The first save is one that runs no goal of its own module. */
    @Test
    void afterARestartClassesAreWovenAndOldMarkersGo() throws IOException {
        server.save(DRAFT, MISUSE);
        server.close();
        server = null;
        server = LanguageServer.open(installation, workspace, folder.resolve("server"));
        server.awaitMarkers(markers -> !markersIn(DRAFT).isEmpty());

        server.edit(NAMED, "public String name()", "public int count; public String name()");
        assertThat(probe()).isEqualTo(rulesThatHold());

        server.edit(DRAFT, "final Object", "Object");
        assertTheRulesHold();
        server.delete(DRAFT);
    }

    private static void assertTheRulesHold() {
        assertThat(probe()).isEqualTo(rulesThatHold());
        assertThat(markersIn("model/")).isEmpty();
        assertThat(markersIn("shop/")).isEmpty();
    }

    private static List<String> rulesThatHold() {
        return List.of("order refused", "till refused", "config refused", "test refused", "clerk accepted");
    }

    private static List<String> probe() {
        return run(
                        "shop.Probe",
                        "shop/target/test-classes",
                        "shop/target/classes",
                        "model/target/classes",
                        "util/target/classes")
                .succeeded()
                .lines()
                .toList();
    }

    private static Command run(String main, String... folders) {
        Path[] classPath = Stream.of(folders).map(workspace::resolve).toArray(Path[]::new);
        return Command.briefJava(workspace, "-cp", Compilers.withLibrary(classPath), main);
    }

    /** Leaves out the markers on a whole project, which are about the JDKs that the machine has. */
    private static List<Marker> markersIn(String path) {
        return server.markers().stream()
                .filter(marker ->
                        marker.file().startsWith(path) && marker.file().contains("."))
                .toList();
    }
}
