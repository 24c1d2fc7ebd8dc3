package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Tiers.FULL)
class ForeignClassesIT {
    private static final String USE = """
            public class Use {
                public static void main(String[] arguments) {
                    com.vendor.Account account = new com.vendor.Account();
                    account.setId(0);
                    account.setOwner("Ada");
                    attempt(() -> account.setId(1));
                    account.freeze();
                    attempt(() -> account.setOwner("Bo"));
                    System.out.println(account);
                }

                static void attempt(Runnable write) {
                    try {
                        write.run();
                    } catch (IllegalStateException e) {
                        System.out.println(e.getClass().getSimpleName());
                    }
                }
            }
            """;

    @Test
    void aVendorsJarGainsTheDeclaredRules(@TempDir Path folder) {
        String log = ConsumerProject.copyOf("src/it/foreign", folder)
                .maven("package")
                .succeeded();
        Path jar = folder.resolve("vendor-woven/target/vendor-woven-1.0.jar");
        Path classes =
                Compilers.javac(Compilers.write(folder.resolve("use"), "Use.java", USE), folder.resolve("out"), jar);

        String output = Command.java(folder, "-cp", Compilers.withLibrary(jar, classes), "Use")
                .succeeded();

        assertThat(output.lines()).containsExactly("AlreadyWrittenException", "FrozenException", "0 Ada");
        assertThat(log).doesNotContain("[Xlint:");
    }

    @Test
    void theManualShowsThatAspect() throws IOException {
        String aspect =
                Files.readString(Path.of("src/it/foreign/vendor-woven/src/main/aspect/com/example/VendorRules.aj"));

        assertThat(Files.readString(Path.of("site/markdown/setup.md")))
                .contains(aspect.substring(aspect.indexOf("aspect ")));
    }
}
