package io.holdfast.test.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Jdks;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's recipe for jlink, tried on the tour. */
@Tag(Tiers.FULL)
class JlinkIT {
    @TempDir
    Path folder;

    @Test
    void theRecipeMakesAnImageInWhichEveryFeatureWorks() throws IOException {
        Path lib = Files.createDirectories(folder.resolve("lib"));
        for (Path jar : List.of(Compilers.HOLDFAST, Compilers.ASPECTJRT)) {
            Files.copy(jar, lib.resolve(jar.getFileName()));
        }
        Path sources = folder.resolve("src");
        ConsumerProject.copyOf("examples/tour/src/main/java", sources);
        Path plain = Compilers.javac(sources, folder.resolve("plain"));
        Compilers.write(folder, "module-info.java", """
                module com.example.tour {
                    requires io.holdfast;
                    opens com.example.tour to io.holdfast;
                }
                """);
        Command.run(folder, Jdks.tool("javac"), "--module-path", lib, "-d", plain, "module-info.java")
                .succeeded();
        Path woven = Weaver.weave(plain, lib.resolve("tour.jar"));
        String onClassPath = Command.briefJava(folder, "-cp", Compilers.withLibrary(woven), "com.example.tour.Tour")
                .succeeded();
        String recipe = Page.read(Page.MANUAL.resolve("packaging.md")).blocks().stream()
                .filter(block ->
                        block.heading().equals("jlink") && block.language().equals("sh"))
                .findFirst()
                .orElseThrow()
                .text();

        assertThat(bash(recipe.substring(recipe.indexOf("jlink "))).failed())
                .contains("automatic module cannot be used with jlink: org.aspectj.runtime");
        bash(recipe).succeeded();

        assertThat(Command.run(folder, folder.resolve("image/bin/tour")).succeeded())
                .contains("FrozenException")
                .isEqualTo(onClassPath);
    }

    private Command bash(String commands) {
        return Command.run(folder, "bash", "-ec", "PATH=\"$JAVA_HOME/bin:$PATH\"\n" + commands);
    }
}
