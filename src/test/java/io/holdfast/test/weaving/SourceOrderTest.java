package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ajc weaves each file as soon as it is compiled, so a subclass may come before the class that has the features. */
@Tag(Tiers.COMPILES)
class SourceOrderTest {
    @ParameterizedTest
    @ValueSource(strings = {"A", "Z"})
    void bothClassesShareOneStateAndOneConstruction(String base, @TempDir Path folder) {
        Path sources = Compilers.write(folder.resolve("src"), base + ".java", """
                public class %s implements io.holdfast.freeze.Freezable {
                    @io.holdfast.field.Monotonic private int level = 5;
                    void level(int value) { level = value; }
                }
                """.formatted(base));
        Compilers.write(sources, "Sub.java", "class Sub extends %s { int own; Sub() { level(1); } }".formatted(base));
        Compilers.write(sources, "Main.java", """
                public class Main {
                    String log = "";
                    public Main() {
                        Sub sub = new Sub();
                        attempt(() -> sub.level(0));
                        attempt(() -> sub.level(2));
                        sub.freeze();
                        attempt(() -> sub.level(3));
                        attempt(() -> sub.own++);
                        throw new IllegalStateException(log.strip());
                    }
                    void attempt(Runnable step) {
                        try { step.run(); log += " ok"; } catch (RuntimeException e) { log += " " + e.getClass().getSimpleName(); }
                    }
                }
                """);
        Path woven = folder.resolve("woven");

        assertThat(Compilers.ajc(sources, woven)).isEmpty();
        assertThatThrownBy(() -> Project.construct("Main", woven))
                .hasMessage("ViolationException ok FrozenException FrozenException");
    }
}
