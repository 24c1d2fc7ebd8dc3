package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the verdict on random bodies with what happens when every path through them is run. */
@Tag(Tiers.COMPILES)
class RandomBodiesTest {
    private static final int BODIES = 150;

    /** Each condition is false, is true, or throws one of two types. Trying every sequence covers a body's paths. */
    private static final String BASE = """
            import java.util.*;

            public class Base implements java.util.function.BooleanSupplier {
                private final List<Integer> choices = new ArrayList<>();
                private int next;
                private boolean called;

                @io.holdfast.inherit.CallSuper
                void run() {
                    called = true;
                }

                boolean choose() {
                    if (next == choices.size() && next < 8) {
                        choices.add(0);
                    }
                    int choice = next < choices.size() ? choices.get(next++) : 0;
                    if (choice == 2) {
                        throw new RuntimeException(null, null, false, false) {};
                    }
                    if (choice == 3) {
                        throw new Error(null, null, false, false) {};
                    }
                    return choice == 1;
                }

                public boolean getAsBoolean() {
                    do {
                        next = 0;
                        called = false;
                        try {
                            run();
                            if (!called) {
                                return true;
                            }
                        } catch (RuntimeException | Error owesNothing) {
                        }
                        while (!choices.isEmpty() && choices.get(choices.size() - 1) == 3) {
                            choices.remove(choices.size() - 1);
                        }
                        if (!choices.isEmpty()) {
                            choices.add(choices.remove(choices.size() - 1) + 1);
                        }
                    } while (!choices.isEmpty());
                    return false;
                }
            }
            """;

    private final Random random = new Random(20);
    private int handlers;

    @Test
    void flagsABodyExactlyIfSomeRunSkipsTheCall(@TempDir Path folder) throws Exception {
        Path sources = Compilers.write(folder.resolve("sources"), "Base.java", BASE);
        for (int i = 0; i < BODIES; i++) {
            String source = "public class Body%d extends Base { void run() { %s } }".formatted(i, block(3));
            Compilers.write(sources, "Body" + i + ".java", source);
        }
        Path plain = Compilers.javac(sources, folder.resolve("plain"));
        Compilers.weave(plain, folder.resolve("woven"));
        Compilers.ajc(sources, folder.resolve("compiled"));

        List<String> skipping = new ArrayList<>();
        try (URLClassLoader loader = Compilers.load(plain)) {
            for (int i = 0; i < BODIES; i++) {
                Object body = loader.loadClass("Body" + i).getConstructor().newInstance();
                if (((BooleanSupplier) body).getAsBoolean()) {
                    skipping.add("Body" + i + ".java");
                }
            }
        }

        assertThat(skipping).hasSizeBetween(BODIES / 5, BODIES * 4 / 5);
        for (Path classes : List.of(plain, folder.resolve("woven"), folder.resolve("compiled"))) {
            assertThat(Checker.run(classes).findings())
                    .as(classes.toString())
                    .filteredOn(finding -> finding.message().endsWith("[missing-super-call]"))
                    .extracting(Checker.Finding::file)
                    .containsExactlyInAnyOrderElementsOf(skipping);
        }
    }

    private String block(int depth) {
        return random.nextBoolean() ? statement(depth) : statement(depth) + statement(depth);
    }

    private String statement(int depth) {
        // "if (true)" lets statements follow a jump, and leaves no trace in the class file.
        return switch (random.nextInt(depth == 0 ? 5 : 10)) {
            case 0, 1 -> "super.run(); ";
            case 2 -> "choose(); ";
            case 3 -> "if (true) return; ";
            case 4 -> "if (true) throw new IllegalStateException(\"\" + choose()); ";
            case 5 -> "if (choose()) { " + block(depth - 1) + "} else { " + block(depth - 1) + "} ";
            case 6 -> "while (choose()) { " + block(depth - 1) + "} ";
            case 7 -> "try { " + block(depth - 1) + "} finally { " + block(depth - 1) + "} ";
            default ->
                "try { " + block(depth - 1) + "} catch (RuntimeException e" + handlers++ + ") { " + block(depth - 1)
                        + "} ";
        };
    }
}
