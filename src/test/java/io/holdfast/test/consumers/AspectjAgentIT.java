package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Edits;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Jdks;
import io.holdfast.test.support.RealJars;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.aspectj.weaver.loadtime.Agent;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.Mockito;
import org.objenesis.Objenesis;

/** Programs under {@code -javaagent:aspectjweaver.jar}. Their sources are in {@code src/it/agent}. */
@Tag(Tiers.FULL)
class AspectjAgentIT {
    private static final Path SOURCES = Path.of("src/it/agent");
    private static final String CASES = "com.example.Cases";
    private static final String OWN_ASPECT = "<aspect name='com.example.Audit$Descriptions'/>";
    private static final String STRIPPED = "[stripped-weaving]";

    /** aspectjtools has the agent's class too, without its manifest, but comes later on the class path. */
    private static final String AGENT = "-javaagent:" + Compilers.locationOf(Agent.class);

    private static final String RULES = """
            write-once: refused
            other class: refused
            intercepted: 1
            overload: [x]
            overload of own type: item
            other overloads: one one item
            hidden member: 1,1
            generic field: 2,0,1
            signature: com.example.Cases$Box<java.util.List<java.lang.String>[]>
            long method: 400
            """;
    private static final String PLAIN = RULES + """
            describe: [order, importer, node, customer, crate]
            describe overload: basket
            describe proxy: proxy
            """;
    private static final String AUDITED = RULES + """
            describe: [audited order, audited importer, audited node, audited customer, audited crate]
            describe overload: audited basket
            describe proxy: audited proxy
            """;

    @TempDir
    static Path folder;

    private static Tour tour;
    private static Path tourByWeaver;
    private static Path compiled;
    private static Path woven;
    private static Path aspects;

    @BeforeAll
    static void build() {
        tour = Tour.buildIn(folder);
        tourByWeaver = Weaver.weave(tour.unwoven(), folder.resolve("by-weaver"));
        String writes =
                IntStream.rangeClosed(1, 400).mapToObj("last = %d;"::formatted).collect(Collectors.joining());
        compiled = Compilers.javac(
                Compilers.write(folder.resolve("ledger"), "Ledger.java", """
                package com.example;
                class Ledger implements io.holdfast.forward.Forwardable {
                    int last;
                    int fill() { for (int i = 0; i < 2; i++) { %s } return last; }
                }
                """.formatted(writes)),
                folder.resolve("cases"));
        Compilers.javac(SOURCES.resolve("cases"), compiled, compiled);
        woven = Weaver.weave(compiled, folder.resolve("cases-woven"));
        aspects = Compilers.javac(SOURCES.resolve("aspects"), folder.resolve("aspects"));
    }

    @Test
    void withoutTheAgentUnwovenClassesFail() {
        assertThat(Command.java(folder, "-cp", Compilers.withLibrary(tour.unwoven()), Tour.MAIN)
                        .failed())
                .containsAnyOf("was not refused", "NotWovenException");
    }

    @Test
    void theAgentWeavesWhatJavacMadeWithoutAWord() {
        assertThat(run(Tour.MAIN, tour.unwoven())).isEqualTo(tour.output());
    }

    @Test
    void theAgentDoesSoOnJdk25() {
        Stream<Object> start = Stream.concat(Stream.of(Jdks.tool25("java")), Jdks.shortLived().stream());
        Stream<String> rest = Stream.of(AGENT, "-cp", Compilers.withLibrary(tour.unwoven()), Tour.MAIN);

        assertThat(Command.run(folder, Stream.concat(start, rest).toArray()).succeeded())
                .isEqualTo(tour.output());
    }

    @Test
    void theAgentDoesNoHarmToWovenClasses() {
        assertThat(run(Tour.MAIN, tour.woven())).isEqualTo(tour.output());
        assertThat(run(Tour.MAIN, tourByWeaver)).isEqualTo(tour.output());
    }

    @Test
    void theUsersAopXmlMayConfineTheAgentToTheirPackages() throws IOException {
        Path confining = SOURCES.resolve("confining").toAbsolutePath();
        Path audit = aopXml("<aspects>" + OWN_ASPECT + "</aspects>");

        assertThat(run(Tour.MAIN, tour.unwoven(), confining)).isEqualTo(tour.output());
        assertThat(run(CASES, woven, aspects, confining, audit))
                .isEqualTo(Edits.replace(AUDITED, "audited proxy", "proxy"));
    }

    /** Holdfast reads an enum that is being initialized from its file, and the agent leaves that as javac wrote it. */
    @Test
    void anEnumThatTheAgentHasWovenCountsAsWoven() {
        Path sources = Compilers.write(folder.resolve("enum"), "Role.java", """
                public enum Role {
                    USER;
                    @io.holdfast.field.WriteOnce String code = "u";
                    public static void main(String[] arguments) {
                        System.out.print(io.holdfast.field.Fields.isWritten(USER, "code"));
                    }
                }
                """);

        assertThat(run("Role", Compilers.javac(sources, folder.resolve("enum-classes"))))
                .isEqualTo("true");
    }

    @Test
    void whatPlainAjcWouldDamageStaysRight() {
        assertThat(run(CASES, woven)).isEqualTo(PLAIN);
    }

    /** Holdfast's aop.xml comes first here, where a scope in it would make the agent drop both of these aspects. */
    @Test
    void theUsersAspectsApplyToEveryWovenClass() throws IOException {
        Path named = aopXml("<aspects>" + OWN_ASPECT + "</aspects>");
        Path concrete = aopXml("""
                <aspects>
                  <concrete-aspect name='com.example.Concrete' extends='com.example.Audit'>
                    <pointcut name='audited' expression='execution(String describe())'/>
                  </concrete-aspect>
                </aspects>
                """);

        assertThat(run(CASES, woven, aspects, named)).isEqualTo(AUDITED);
        assertThat(run(CASES, woven, aspects, concrete)).isEqualTo(AUDITED);
    }

    @Test
    void aClassIsRefusedIfAFilterLeavesItWithTheUsersAspectAlone() throws IOException {
        Path excluding = aopXml("<aspects>" + OWN_ASPECT + "<exclude within='io.holdfast..*'/></aspects>");

        assertStripped(run(CASES, woven, aspects, SOURCES.resolve("filtering").toAbsolutePath()));
        assertStripped(run(CASES, woven, aspects, excluding));
    }

    @Test
    void aClassIsRefusedIfAFilterDropsSomeOfHoldfastsAspects() throws IOException {
        Path filtering = aopXml("<aspects><exclude within='io.holdfast.field..*'/></aspects>");

        assertThat(Command.briefJava(folder, AGENT, "-cp", Compilers.withLibrary(woven, filtering), CASES)
                        .failed())
                .contains("without io.holdfast.field.internal.", STRIPPED)
                .doesNotContain("write-once: ");
    }

    /** After an aspect with a scope, the agent drops those without one. */
    @Test
    void aClassIsRefusedIfTheUsersScopeDropsHoldfastsAspects() throws IOException {
        Path scoping =
                aopXml("<aspects><aspect name='com.example.Audit$Descriptions' scope='com.example..*'/></aspects>");
        String classPath = scoping + File.pathSeparator + Compilers.withLibrary(woven, aspects);

        assertStripped(Command.briefJava(folder, AGENT, "-cp", classPath, CASES).succeeded());
    }

    @Test
    void aFilterMayPassHoldfastsAspectsAsTheMessageSays() throws IOException {
        assertThat(run(CASES, woven, aspects, SOURCES.resolve("passing").toAbsolutePath()))
                .isEqualTo(AUDITED);
    }

    @Test
    void aClassThatNoAspectMatchesStaysWovenUnderAFilter() throws IOException {
        Path filtering = aopXml(
                "<aspects><aspect name='com.example.Audit$Proxies'/><include within='com.example..*'/></aspects>");

        assertThat(withoutAgentMessages(run(CASES, woven, aspects, filtering)))
                .isEqualTo(Edits.replace(PLAIN, "proxy: proxy", "proxy: audited proxy"));
    }

    @Test
    void aClassIsRefusedIfTheUsersFileReplacesHoldfasts() throws IOException {
        Path own = aopXml("<aspects>" + OWN_ASPECT + "</aspects>").resolve("META-INF/aop.xml");
        Map<String, byte[]> entries = new HashMap<>(Jars.entriesOf(Compilers.HOLDFAST));
        entries.putAll(Jars.entriesOf(woven));
        entries.putAll(Jars.entriesOf(aspects));
        entries.put("META-INF/aop.xml", Files.readAllBytes(own));
        Path merged = Jars.write(folder.resolve("merged.jar"), entries);
        String option = "-Dorg.aspectj.weaver.loadtime.configuration=" + own.toUri();

        assertStripped(Command.briefJava(folder, AGENT, "-cp", merged, CASES).succeeded());
        assertStripped(Command.briefJava(folder, AGENT, option, "-cp", Compilers.withLibrary(woven, aspects), CASES)
                .succeeded());
    }

    @Test
    void overweavingAddsOnlyTheUsersAspects() throws IOException {
        Path overweaving = aopXml("<weaver options='-Xset:overWeaving=true'/><aspects>" + OWN_ASPECT + "</aspects>");

        assertThat(run(Tour.MAIN, tourByWeaver, aspects, overweaving)).isEqualTo(tour.output());
        List<String> lines = run(CASES, woven, aspects, overweaving).lines().toList();
        assertThat(lines)
                .containsAll(AUDITED.lines()
                        .filter(line -> !line.contains("overload"))
                        .toList());
        assertThat(lines)
                .filteredOn(line -> line.startsWith("overload"))
                .hasSize(2)
                .allMatch(line -> line.endsWith("[false-bridge]"));
    }

    @Test
    void underThisAgentAndHoldfastsAProxyPassesEachCallOn() throws IOException {
        RealJars jars = RealJars.fetchInto(folder.resolve("jars"));
        List<Path> libraries = Stream.concat(
                        Stream.of("spring-aop", "spring-beans", "spring-core", "commons-logging")
                                .map(jars::named),
                        Stream.of(Mockito.class, ByteBuddy.class, ByteBuddyAgent.class, Objenesis.class)
                                .map(Compilers::locationOf))
                .toList();
        Path[] classPath = libraries.toArray(Path[]::new);
        Path plain = Compilers.javac(SOURCES.resolve("proxies"), folder.resolve("proxies"), classPath);
        Path confining = aopXml("<weaver><include within='com.example..*'/><include within='jdk.proxy*..*'/></weaver>");

        for (Path classes : List.of(plain, Weaver.weave(plain, folder.resolve("proxies-woven"), classPath))) {
            Path[] all = Stream.concat(Stream.of(classes, confining), libraries.stream())
                    .toArray(Path[]::new);

            for (String agent : List.of(AGENT, AgentIT.AGENT)) {
                assertThat(Command.briefJava(folder, agent, "-cp", Compilers.withLibrary(all), "com.example.Proxies")
                                .succeeded()
                                .lines())
                        .contains("one interface: 40")
                        .containsAll(Stream.of("cglib", "jdk", "byte buddy", "hibernate", "guice", "weld", "mockito")
                                .map(kind -> kind + ":" + " 40".repeat(6))
                                .toList());
            }
        }
    }

    @Test
    void ajcWeavesTheWeaversClassesRightlyAndTheWeaverFindsTheCompilersInThem() throws IOException {
        Path byAjc = folder.resolve("cases-by-ajc");

        assertThat(Compilers.weave(woven, byAjc)).isEmpty();

        assertThat(Command.briefJava(folder, "-cp", Compilers.withLibrary(byAjc), CASES)
                        .succeeded())
                .isEqualTo(PLAIN);
        assertThat(Jars.entriesOf(Weaver.weave(byAjc, folder.resolve("cases-again"))))
                .containsExactlyInAnyOrderEntriesOf(Jars.entriesOf(woven));
    }

    private static void assertStripped(String output) {
        assertThat(output.lines().filter(line -> line.startsWith("write-once: ")))
                .singleElement()
                .asString()
                .contains("NotWovenException: com.example.Cases$Order was woven again at load time")
                .endsWith(STRIPPED);
        assertThat(output).doesNotContain("accepted");
    }

    private static String withoutAgentMessages(String output) {
        return output.replaceAll("(?m)^\\[AppClassLoader.*\\R", "");
    }

    /** Gives a folder for the class path. */
    private static Path aopXml(String content) throws IOException {
        return Compilers.write(
                Files.createTempDirectory(folder, "aop"), "META-INF/aop.xml", "<aspectj>" + content + "</aspectj>");
    }

    private static String run(String main, Path... classPath) {
        return Command.briefJava(folder, AGENT, "-cp", Compilers.withLibrary(classPath), main)
                .succeeded();
    }
}
