package io.holdfast.test.frameworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stands in for the interface that Hibernate's enhancer adds. {@link FrameworksIT} runs the real enhancer. */
@Tag(Tiers.COMPILES)
class EnhancedEntityTest {
    @Test
    void theCheckerAndFirstUseRefuseOnlyTheFirstClassWithHiddenState(@TempDir Path folder) throws Exception {
        Project project = Project.of(folder, "Shop", """
                import org.hibernate.engine.spi.Managed;

                public class Shop {
                    public static class Order implements io.holdfast.change.Tracked, Managed {}

                    public static class RushOrder extends Order {}

                    public static class Stateless implements Managed {
                        @io.holdfast.inherit.MustOverride
                        void save() {}
                    }
                }
                """);
        Compilers.write(
                project.sources(), "Managed.java", "package org.hibernate.engine.spi; public interface Managed {}");
        Path woven = project.woven();

        Project.construct("Shop$Stateless", woven);
        assertThat(Checker.run(woven).messages()).singleElement().satisfies(message -> {
            assertThat(message).startsWith("Shop.Order ").endsWith("[hibernate-enhanced]");
            assertThatThrownBy(() -> Project.construct("Shop$RushOrder", woven))
                    .isInstanceOf(MisuseException.class)
                    .hasMessage(message);
        });
    }
}
