package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Tiers.COMPILES)
class LazyInitBuildsTest {
    @Test
    void errorPronesAnnotationCountsWhereItsJarIsAbsentAtRunTime(@TempDir Path folder) {
        Path annotations = Compilers.locationOf(com.google.errorprone.annotations.concurrent.LazyInit.class);
        Path plain = Project.of(folder, "Name", """
                @io.holdfast.freeze.Immutable
                public class Name<T> {
                    @com.google.errorprone.annotations.concurrent.LazyInit private java.util.List<T> parts;

                    java.util.List<T> parts() {
                        return parts != null ? parts : (parts = new java.util.ArrayList<>());
                    }

                    public static void main(String[] arguments) {
                        Name<String> name = new Name<>();
                        System.out.println(name.parts() == name.parts() && !(name.parts instanceof java.util.ArrayList));
                    }
                }
                """).unwoven(annotations);
        Path byAjc = folder.resolve("by-ajc");
        assertThat(Compilers.weave(plain, byAjc, annotations)).isEmpty();

        for (Path woven : List.of(byAjc, Weaver.weave(plain, folder.resolve("by-weaver"), annotations))) {
            assertThat(Command.java(folder, "-cp", Compilers.withLibrary(woven), "Name")
                            .succeeded())
                    .isEqualToIgnoringNewLines("true");
        }
    }
}
