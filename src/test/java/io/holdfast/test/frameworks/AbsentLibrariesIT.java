package io.holdfast.test.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Freezing carries other libraries' annotations. A user who has none of those libraries must not notice. */
class AbsentLibrariesIT {
    private static final String SHOP = """
            package shop;

            import io.holdfast.freeze.Freezable;
            import java.util.ArrayList;
            import java.util.List;

            public class Shop implements Freezable {
                List<String> items = new ArrayList<>();

                @Override
                public boolean isFrozen() {
                    return Freezable.super.isFrozen();
                }

                public static void main(String[] arguments) throws Exception {
                    Shop shop = new Shop();
                    Freezable freezable = shop;
                    freezable.freeze();
                    System.out.println(freezable.isFrozen()
                            + " " + List.of(shop.items.getClass().getAnnotations())
                            + " " + Freezable.class.getMethod("isFrozen").getAnnotations().length);
                }
            }
            """;

    private static final String OUTPUT = "true [] 1";

    @TempDir
    Path folder;

    @Test
    void javacAndAjcAreQuietOnTheClassPath() {
        Path source = write("shop/Shop.java", SHOP);
        Path woven = folder.resolve("woven");

        assertThat(javac("-cp", Compilers.withLibrary(), source.toString())).isEmpty();
        assertThat(Compilers.weave(folder.resolve("classes"), woven)).isEmpty();
        assertThat(Compilers.ajc(folder.resolve("src"), folder.resolve("compiled")))
                .isEmpty();
        assertThat(Command.java(folder, "-cp", Compilers.withLibrary(woven), "shop.Shop")
                        .succeeded())
                .contains(OUTPUT);
    }

    @Test
    void javacIsQuietOnTheModulePath() throws IOException {
        Path source = write("shop/Shop.java", SHOP);
        Path module = write("module-info.java", "open module shop { requires io.holdfast; }");
        Path descriptor = folder.resolve("classes/module-info.class");
        Path woven = Files.createDirectory(folder.resolve("woven"));

        assertThat(javac("-p", Compilers.withLibrary(), source.toString(), module.toString()))
                .isEmpty();
        Files.move(descriptor, woven.resolve(descriptor.getFileName()));
        assertThat(Compilers.weave(folder.resolve("classes"), woven)).isEmpty();
        assertThat(Command.java(folder, "-p", Compilers.withLibrary(woven), "-m", "shop/shop.Shop")
                        .succeeded())
                .contains(OUTPUT);
    }

    /** As it does in a shaded application. */
    @Test
    void theCheckerReadsAJarWithHoldfastInside() {
        Path checker = Path.of("target/holdfast-" + System.getProperty("holdfast.version") + "-check.jar");

        assertThat(Command.java(folder, "-jar", checker.toAbsolutePath(), Compilers.HOLDFAST)
                        .succeeded())
                .contains("0 findings");
    }

    private Path write(String name, String text) {
        return Compilers.write(folder.resolve("src"), name, text).resolve(name);
    }

    /** Gives all that javac prints with every lint on. */
    private String javac(String... arguments) {
        List<String> line = new ArrayList<>(
                List.of("-Xlint:all", "-Werror", "-d", folder.resolve("classes").toString()));
        line.addAll(List.of(arguments));
        StringWriter log = new StringWriter();
        PrintWriter writer = new PrintWriter(log, true);
        ToolProvider.findFirst("javac").orElseThrow().run(writer, writer, line.toArray(String[]::new));
        return log.toString();
    }
}
