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

    @Test
    void aSubclassInAnotherPackageFillsAProtectedField(@TempDir Path folder) {
        Path sources = Compilers.write(folder.resolve("src"), "base/Base.java", """
                package base;

                @io.holdfast.freeze.LazyInit
                public class Base implements io.holdfast.freeze.Freezable { protected String name; }
                """);
        Compilers.write(sources, "Sub.java", """
                public class Sub extends base.Base {
                    String name() { return name != null ? name : (name = "filled"); }

                    public static void main(String[] arguments) {
                        Sub sub = new Sub();
                        sub.freeze();
                        System.out.println(sub.name());
                    }
                }
                """);
        Path plain = Compilers.javac(sources, folder.resolve("plain"));
        assertThat(Compilers.ajc(sources, folder.resolve("compiled"))).isEmpty();
        assertThat(Compilers.weave(plain, folder.resolve("by-ajc"))).isEmpty();
        Weaver.weave(plain, folder.resolve("by-weaver"));

        for (String woven : List.of("compiled", "by-ajc", "by-weaver")) {
            assertThat(Command.java(folder, "-cp", Compilers.withLibrary(folder.resolve(woven)), "Sub")
                            .succeeded())
                    .isEqualToIgnoringNewLines("filled");
        }
    }
}
