package io.holdfast.test.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.NotWovenException;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code @Monotonic} and {@code @AccessorOnly} in classes that are built in a particular way. */
@Tag(Tiers.COMPILES)
class FieldRulesBuildsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"Monotonic", "AccessorOnly"})
    void anUnwovenClassIsFound(String annotation) {
        Path unwoven = Project.of(folder, "Plain", """
                public class Plain {
                    @io.holdfast.field.%s int count;
                    public Plain() { io.holdfast.Holdfast.requireWoven(Plain.class); }
                }""".formatted(annotation)).unwoven();

        assertThatThrownBy(() -> Project.construct("Plain", unwoven)).isInstanceOf(NotWovenException.class);
    }

    @Test
    void aMonotonicWriteBeforeSuperFailsTheBuildWithTheCause() {
        Project early = Project.of(folder, "Early", """
                class Early {
                    @io.holdfast.field.Monotonic int count;
                    Early(int count) {}
                    Early(Early other) { this(other.count--); }
                }""");

        assertThat(Compilers.ajc(early.sources(), folder.resolve("out")))
                .isNotEmpty()
                .allMatch(found -> found.error() && found.text().contains("AssignFieldAfterSuperCall"));
    }

    @Test
    void aWriterInAnotherModuleIsGuardedIfWovenAndReportedIfNot() {
        Path meter = Project.of(folder, "Meter", """
                public class Meter<T> {
                    @io.holdfast.field.Monotonic public int reading = 5;
                }""").woven();
        Project writer = Project.of(folder, "Writer", """
                public class Writer {
                    public Writer() { new Meter<String>().reading = 4; }
                }""");

        MonotonicTest.assertRefused(() -> Project.construct("Writer", writer.woven(meter), meter));
        assertThat(Checker.run("--classpath", Compilers.withLibrary(meter), writer.unwoven(meter))
                        .messages())
                .singleElement()
                .asString()
                .contains("Writer", "woven");
    }

    @Test
    void theCheckerFindsAtItsLineTheUseThatAjcLetPass() {
        Path woven = Project.of(folder, "Account", """
                public class Account {
                    @io.holdfast.field.AccessorOnly @io.holdfast.field.Monotonic private int balance = 1;
                    void setBalance(int balance) { this.balance = balance; }
                    void setBonus(int bonus) { balance = bonus; }
                }""").woven();

        assertThat(Checker.run(woven).findings()).singleElement().satisfies(finding -> {
            assertThat(finding.line()).isEqualTo(4);
            assertThat(finding.message()).endsWith("[accessor-only]");
        });
    }
}
