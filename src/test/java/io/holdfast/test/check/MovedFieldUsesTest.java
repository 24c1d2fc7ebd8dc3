package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Checker.Finding;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A use of a field is judged where it was written, wherever advice has moved it. */
@Tag(Tiers.COMPILES)
class MovedFieldUsesTest {
    private static final String SOURCE = """
            import io.holdfast.field.*;
            import io.holdfast.hook.*;
            class Account implements GetHook, SetHook, io.holdfast.change.ObservableBean {
                @AccessorOnly @WriteOnce private int id = 1;
                public Object aroundGet(PropertyRead read) { return read.proceed(); }
                public void aroundSet(PropertyWrite write) { write.proceed(); }
                int getId() { return id; }
                void setId(int value) {
                    id = value;
                    Runnable later = () -> id = value;
                }
                void setOther(int value) {
                    setId(value);
                    id = value;
                }
                int getOther() {
                    return id;
                }
            }
            """;

    @Test
    void theFindingsAreTheSameBeforeAndAfterWeaving(@TempDir Path folder) {
        Path plain = Compilers.javac(Compilers.write(folder, "Account.java", SOURCE), folder.resolve("plain"));
        Compilers.weave(plain, folder.resolve("woven"));
        Compilers.ajc(folder, folder.resolve("compiled"));

        assertThat(illegalUses(plain))
                .isEqualTo(illegalUses(folder.resolve("woven")))
                .isEqualTo(illegalUses(folder.resolve("compiled")))
                .extracting(Finding::line)
                .containsExactly(10, 14, 17);
    }

    private static List<Finding> illegalUses(Path classes) {
        return Checker.run(classes).findings().stream()
                .filter(finding -> finding.message().endsWith("[accessor-only]"))
                .toList();
    }
}
