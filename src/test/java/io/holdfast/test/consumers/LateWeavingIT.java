package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jdks;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.aspectj.weaver.loadtime.Agent;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Weaving after the build: by ajc a second time, and by the agent from the aop.xml in the jar. */
@Tag(Tiers.FULL)
class LateWeavingIT {
    @TempDir
    static Path folder;

    private static Tour tour;

    @BeforeAll
    static void build() {
        tour = Tour.buildIn(folder);
    }

    @Test
    void weavingTwiceChangesNoByte() {
        Path twice = folder.resolve("twice");

        assertThat(Compilers.weave(tour.woven(), twice)).isEmpty();

        assertThat(Compilers.classNames(twice)).isEqualTo(Compilers.classNames(tour.woven()));
        assertThat(Compilers.files(twice, ".class"))
                .allSatisfy(file ->
                        assertThat(file).hasSameBinaryContentAs(tour.woven().resolve(twice.relativize(file))));
    }

    @Test
    void withoutTheAgentUnwovenClassesFail() {
        assertThat(Command.java(folder, "-cp", Compilers.withLibrary(tour.unwoven()), Tour.MAIN)
                        .failed())
                .containsAnyOf("was not refused", "NotWovenException");
    }

    @Test
    void theAgentWeavesWhatJavacMadeWithoutAWord() {
        assertThat(withAgent(Jdks.tool("java"), tour.unwoven())).isEqualTo(tour.output());
    }

    @Test
    void theAgentDoesSoOnJdk25() {
        assertThat(withAgent(Jdks.tool25("java"), tour.unwoven())).isEqualTo(tour.output());
    }

    @Test
    void theAgentDoesNoHarmToWovenClasses() {
        Path byWeaver = Weaver.weave(tour.unwoven(), folder.resolve("by-weaver"));

        assertThat(withAgent(Jdks.tool("java"), tour.woven())).isEqualTo(tour.output());
        assertThat(withAgent(Jdks.tool("java"), byWeaver)).isEqualTo(tour.output());
    }

    @Test
    void theUsersAopXmlMayConfineTheAgentToTheirPackages() {
        Path confining = Path.of("src/it/agent").toAbsolutePath();

        assertThat(withAgent(Jdks.tool("java"), tour.unwoven(), confining)).isEqualTo(tour.output());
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
        String classPath = Compilers.withLibrary(Compilers.javac(sources, folder.resolve("enum-classes")));

        assertThat(Command.briefJava(folder, "-javaagent:" + weaverJar(), "-cp", classPath, "Role")
                        .succeeded())
                .isEqualTo("true");
    }

    private static String withAgent(Path java, Path... classes) {
        Stream<Object> start = Stream.concat(Stream.of(java), Jdks.shortLived().stream());
        Stream<String> rest = Stream.of("-javaagent:" + weaverJar(), "-cp", Compilers.withLibrary(classes), Tour.MAIN);
        return Command.run(folder, Stream.concat(start, rest).toArray()).succeeded();
    }

    /** aspectjtools has the agent's class too, without its manifest, but comes later on the class path. */
    private static String weaverJar() {
        return Compilers.locationOf(Agent.class).toString();
    }
}
