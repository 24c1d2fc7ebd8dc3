package io.holdfast.test.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.Holdfast;
import io.holdfast.NotWovenException;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stored fields across modules, some of which were not woven. */
@Tag(Tiers.COMPILES)
class WeavingTest {
    @TempDir
    static Path folder;

    private static Path base;
    private static Path subclassSources;

    @BeforeAll
    static void buildTheBaseModule() {
        Compilers.write(folder.resolve("base"), "Base.java", """
                import io.holdfast.store.*;
                public class Base {
                    @Store public final java.util.Map<String, Object> table = new java.util.HashMap<>();
                    @Stored public int size = 1;
                }""");
        subclassSources = Compilers.write(folder.resolve("sub"), "Sub.java", """
                public class Sub extends Base implements java.util.concurrent.Callable<Object> {
                    public Sub() { size = 2; }
                    public Object call() { return "" + table + ++size + table; }
                }""");
        base = folder.resolve("base-woven");
        assertThat(Compilers.ajc(folder.resolve("base"), base)).isEmpty();
    }

    @Test
    void aSubclassInAnotherModuleSetsDefaultsAndStores() throws Exception {
        Path woven = folder.resolve("sub-woven");
        assertThat(Compilers.ajc(subclassSources, woven, base)).isEmpty();

        try (URLClassLoader loader = Compilers.load(base, woven)) {
            Callable<?> sub =
                    (Callable<?>) loader.loadClass("Sub").getConstructor().newInstance();

            assertThat(sub.call()).isEqualTo("{}3{size=3}");
        }
    }

    @Test
    void anUnwovenSubclassCannotBeConstructed() throws Exception {
        try (URLClassLoader loader =
                Compilers.load(base, Compilers.javac(subclassSources, folder.resolve("sub-plain"), base))) {
            assertThatThrownBy(() -> loader.loadClass("Sub").getConstructor().newInstance())
                    .hasCauseInstanceOf(NotWovenException.class);
        }
    }

    @Test
    void aWriteBeforeTheSuperCallFailsTheBuildInsteadOfMissingTheStore() {
        Path sources = Compilers.write(
                folder.resolve("early"),
                "Early.java",
                "class Early extends Thread { Early(Base other) { super(\"n\" + other.size++); } }");

        assertThat(Compilers.ajc(sources, folder.resolve("early-woven"), base))
                .anyMatch(found -> found.error() && found.text().contains("AssignFieldAfterSuperCall"));
    }

    @Test
    void anUnwovenClassIsRefused() throws Exception {
        try (URLClassLoader loader =
                Compilers.load(Compilers.javac(folder.resolve("base"), folder.resolve("base-plain")))) {
            assertThatThrownBy(() -> Holdfast.requireWoven(loader.loadClass("Base")))
                    .isInstanceOf(NotWovenException.class);
        }
    }
}
