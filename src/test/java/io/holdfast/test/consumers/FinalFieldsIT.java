package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.FinalFieldCases;
import io.holdfast.test.support.Jdk26;
import io.holdfast.test.support.Jdks;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.aspectj.weaver.loadtime.Agent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A JVM that denies reflective writes to final fields, with the agents and on the module path. */
@Tag(Tiers.FULL)
class FinalFieldsIT {
    private static final FinalFieldCases BY_WEAVER = new FinalFieldCases(true);

    @TempDir
    Path folder;

    @Test
    void theAgentWeavesUnderDenialAsTheWeaverDoes() {
        String classPath = Compilers.withLibrary(compile(FinalFieldCases.SOURCES));

        assertThat(denying(AgentIT.AGENT, "-cp", classPath, "Main").lines())
                .containsExactlyElementsOf(BY_WEAVER.denied("ALL-UNNAMED"));
    }

    @Test
    void aspectjsAgentLeavesTheWeaversClassesAsPlainAjcWould() {
        Path woven = Weaver.weave(compile(FinalFieldCases.SOURCES), folder.resolve("woven"));
        String agent = "-javaagent:" + Compilers.locationOf(Agent.class);

        // AspectJ's agent defines its closures through sun.misc.Unsafe, of which JDK 25 would warn.
        assertThat(denying("--sun-misc-unsafe-memory-access=allow", agent, "-cp", Compilers.withLibrary(woven), "Main")
                        .lines())
                .containsExactlyElementsOf(new FinalFieldCases(false).denied("ALL-UNNAMED"));
    }

    @Test
    void onTheModulePathTheFlagNamesHoldfastsModule() throws IOException {
        String source = "package shop; " + Files.readString(FinalFieldCases.SOURCES.resolve("Main.java"));
        Path sources = Compilers.write(folder.resolve("src"), "shop/Main.java", source);
        Path woven = Weaver.weave(compile(sources), folder.resolve("woven"));
        Path descriptor = Compilers.write(
                        folder.resolve("module"),
                        "module-info.java",
                        "module shop { requires io.holdfast; opens shop to io.holdfast; }")
                .resolve("module-info.java");
        Command.run(folder, Jdks.tool("javac"), "--module-path", Compilers.withLibrary(), "-d", woven, descriptor)
                .succeeded();
        String path = Compilers.withLibrary(woven);

        assertThat(denying("--enable-final-field-mutation=shop", "-p", path, "-m", "shop/shop.Main")
                        .lines())
                .containsExactlyElementsOf(BY_WEAVER.denied("io.holdfast"));
        assertThat(denying("--enable-final-field-mutation=io.holdfast", "-p", path, "-m", "shop/shop.Main")
                        .lines())
                .containsExactlyElementsOf(BY_WEAVER.allowed());
    }

    private Path compile(Path sources) {
        return Compilers.javac(sources, folder.resolve("plain"));
    }

    private String denying(Object... arguments) {
        return new Jdk26(folder.resolve("jdk"))
                .java(
                        folder,
                        Stream.concat(Stream.of(Jdk26.DENY), Stream.of(arguments))
                                .toArray())
                .succeeded();
    }
}
