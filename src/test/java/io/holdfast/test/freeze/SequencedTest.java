package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

@Tag(Tiers.COMPILES)
class SequencedTest {
    @Test
    @EnabledForJreRange(min = JRE.JAVA_21)
    void anUnsortedSequencedSetIsRefusedForItsDeclaredType(@TempDir Path folder) {
        Path woven = Project.of(folder, "Tags", """
                @io.holdfast.freeze.Immutable
                public class Tags {
                    java.util.SequencedSet<String> names = new java.util.LinkedHashSet<>();
                }
                """).woven();

        assertThatThrownBy(() -> Project.construct("Tags", woven))
                .hasMessageContainingAll("Tags.names", "declared SequencedSet");
    }
}
