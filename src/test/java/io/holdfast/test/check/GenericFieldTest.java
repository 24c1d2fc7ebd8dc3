package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ajc accepts these subclasses, since each has a type variable left. The JVM says which of them are sound. */
@Tag(Tiers.COMPILES)
class GenericFieldTest {
    @ParameterizedTest
    @CsvSource({
        "I,        N,              Long,           true",
        "I,        N extends Long, N,              true",
        "I,        N,              int[],          true",
        "I[],      N,              Long,           true",
        "I,        N,              N,              false",
        "I,        N,              Runnable,       false",
        "I[],      N,              Runnable,       false",
        "String[], N,              Long,           false"
    })
    void theCheckerReportsExactlyTheReadsThatFailVerification(
            String field, String variable, String argument, boolean broken, @TempDir Path folder) throws Exception {
        Path woven = Project.of(folder, "Customer", """
                        class Entity<I> implements io.holdfast.forward.Forwardable { protected %s id; }
                        public class Customer<%s> extends Entity<%s> {
                            N name;
                            Object id() { return id; }
                        }
                        """.formatted(field, variable, argument))
                .woven();

        Checker.Result result = Checker.run(woven);

        if (broken) {
            assertThatThrownBy(() -> Project.construct("Customer", woven)).isInstanceOf(VerifyError.class);
            assertThat(result.out()).containsPattern("Customer.java:4: error: Customer binds .*\\[generic-field]");
        } else {
            Project.construct("Customer", woven);
            assertThat(result.exit()).as(result.out()).isZero();
        }
    }
}
