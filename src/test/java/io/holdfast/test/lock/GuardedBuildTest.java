package io.holdfast.test.lock;

import static io.holdfast.test.lock.Held.assertExclusive;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.NotWovenException;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Locks;
import io.holdfast.test.support.Bypass;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Tiers.COMPILES)
class GuardedBuildTest {
    private static final String BASE = "@io.holdfast.lock.Guarded public class Base<T> {}";
    private static final String SUB = """
            public class Sub extends Base<String> implements java.util.concurrent.Callable<Integer> {
                private int calls;
                public Integer call() { return ++calls; }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void locksSaysThatAClassWasNotWoven() throws Exception {
        try (URLClassLoader loader = Compilers.load(Compilers.javac(source("Base", BASE), folder.resolve("base")))) {
            Object plain = loader.loadClass("Base").getConstructor().newInstance();

            assertThatThrownBy(() -> Locks.read(plain, () -> 1)).isInstanceOf(NotWovenException.class);
            assertThatThrownBy(() -> Locks.write(plain, () -> {})).isInstanceOf(NotWovenException.class);
        }
    }

    @Test
    void aSubclassInAnotherModuleIsGuardedIfWovenAndRefusedIfNot() throws Exception {
        Path base = folder.resolve("base");
        Path woven = folder.resolve("woven");
        assertThat(Compilers.ajc(source("Base", BASE), base)).isEmpty();
        Path plain = Compilers.javac(source("Sub", SUB), folder.resolve("plain"), base);
        assertThat(Compilers.weave(plain, woven, base)).isEmpty();

        try (URLClassLoader loader = Compilers.load(base, woven)) {
            Callable<?> sub =
                    (Callable<?>) loader.loadClass("Sub").getConstructor().newInstance();
            assertExclusive(sub, sub);
        }
        try (URLClassLoader loader = Compilers.load(base, plain)) {
            assertThatThrownBy(loader.loadClass("Sub").getConstructor()::newInstance)
                    .hasCauseInstanceOf(NotWovenException.class);
        }
    }

    @Test
    void aMisuseIsRefusedAtFirstUseEvenIfNoConstructorRan() {
        @Guarded
        class Names extends ArrayList<String> {
            private static final long serialVersionUID = 1L;

            @Override
            public int size() {
                return 0;
            }
        }

        assertThatThrownBy(Bypass.withoutConstructor(Names.class)::size)
                .isInstanceOf(MisuseException.class)
                .hasMessageEndingWith("[guarded-inherited]");
    }

    private Path source(String name, String text) {
        return Compilers.write(folder.resolve(name + "-src"), name + ".java", text);
    }
}
