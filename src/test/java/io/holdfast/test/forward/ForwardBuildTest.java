package io.holdfast.test.forward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.NotWovenException;
import io.holdfast.forward.Forwardable;
import io.holdfast.forward.Forwarding;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Tiers.COMPILES)
class ForwardBuildTest {
    @TempDir
    Path folder;

    @Test
    void everyCallOnAnUnwovenClassSaysSo() throws Exception {
        Path sources = Compilers.write(
                folder.resolve("src"),
                "Plain.java",
                "public class Plain implements io.holdfast.forward.Forwardable {}");

        try (URLClassLoader loader = Compilers.load(Compilers.javac(sources, folder.resolve("out")))) {
            Forwardable plain =
                    (Forwardable) loader.loadClass("Plain").getConstructor().newInstance();

            assertThatThrownBy(() -> plain.forwardTo(plain)).isInstanceOf(NotWovenException.class);
            assertThatThrownBy(plain::invalidate).isInstanceOf(NotWovenException.class);
            assertThatThrownBy(() -> Forwarding.resolve(plain)).isInstanceOf(NotWovenException.class);
            assertThatThrownBy(() -> Forwarding.isValid(plain)).isInstanceOf(NotWovenException.class);
        }
    }

    @Test
    void aWriteBeforeTheSuperCallFailsTheBuildWithTheCause() {
        Path sources = Compilers.write(folder.resolve("src"), "Early.java", """
                class Early implements io.holdfast.forward.Forwardable {
                    int copies;
                    Early(int number) {}
                    Early(Early model) { this(model.copies++); }
                }
                """);

        assertThat(Compilers.ajc(sources, folder.resolve("out")))
                .anyMatch(found ->
                        found.error() && found.line() == 4 && found.text().contains("AssignFieldAfterSuperCall"));
    }

    @Test
    void aSubclassInAnotherModuleAndPackageFollowsThroughProtectedFields() throws Exception {
        Path base = folder.resolve("base");
        Path sub = folder.resolve("sub");
        Path baseSources = Compilers.write(folder.resolve("base-src"), "a/Base.java", """
                package a;
                public class Base implements io.holdfast.forward.Forwardable {
                    protected String name = "";
                }
                """);
        Path subSources = Compilers.write(folder.resolve("sub-src"), "b/Sub.java", """
                package b;
                public class Sub extends a.Base implements java.util.function.Supplier<String> {
                    public String get() {
                        Sub survivor = new Sub();
                        forwardTo(survivor);
                        name += "x";
                        super.name += "y";
                        return survivor.name;
                    }
                }
                """);
        assertThat(Compilers.ajc(baseSources, base)).isEmpty();
        assertThat(Compilers.ajc(subSources, sub, base)).isEmpty();

        try (URLClassLoader loader = Compilers.load(base, sub)) {
            Object old = loader.loadClass("b.Sub").getConstructor().newInstance();

            assertThat(((Supplier<?>) old).get()).isEqualTo("xy");
        }
    }
}
