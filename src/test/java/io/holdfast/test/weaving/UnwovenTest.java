package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.Holdfast;
import io.holdfast.NotWovenException;
import io.holdfast.field.Fields;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.lang.reflect.InvocationTargetException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Code that javac compiled and ajc never saw. */
@Tag(Tiers.COMPILES)
class UnwovenTest {
    private static final String BASE = """
            public class Base implements io.holdfast.freeze.Freezable {
                public Object part;
                public static class Counter { @io.holdfast.field.Monotonic private int count; }
                public interface Memo { @io.holdfast.cache.Lazy default int value() { return 1; } }
            }
            """;
    private static final String UNWOVEN = """
            import io.holdfast.field.*;
            import io.holdfast.freeze.*;
            import io.holdfast.hook.*;

            public class Unwoven {
                public static class Once { @WriteOnce int id; }
                public static class OnceStatic { @WriteOnce static int id; }
                public static class HeirOfOnce extends Once {}
                public static class Icy implements Freezable {}
                @Immutable public static class Fixed {}
                public static class Hooked implements SetHook { public void aroundSet(PropertyWrite write) {} }
                public static class HeirOfWoven extends Base { int own; }
                public static class HeirOfCounter extends Base.Counter {}
                public static class HeirOfMemo implements Base.Memo {}
                public static class Plain { static { if (true) throw new AssertionError("initialized"); } }
            }
            """;

    private static URLClassLoader loader;

    @BeforeAll
    static void compile(@TempDir Path folder) {
        Path woven = folder.resolve("woven");
        assertThat(Compilers.ajc(Compilers.write(folder.resolve("base"), "Base.java", BASE), woven))
                .isEmpty();
        Path sources = Compilers.write(folder.resolve("unwoven"), "Unwoven.java", UNWOVEN);
        loader = Compilers.load(woven, Compilers.javac(sources, folder.resolve("plain"), woven));
    }

    @AfterAll
    static void close() throws Exception {
        loader.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Once",
                "OnceStatic",
                "HeirOfOnce",
                "Icy",
                "Fixed",
                "Hooked",
                "HeirOfWoven",
                "HeirOfCounter",
                "HeirOfMemo"
            })
    void requireWovenSaysHowToWeave(String name) throws Exception {
        Class<?> type = loader.loadClass("Unwoven$" + name);

        assertThatThrownBy(() -> Holdfast.requireWoven(String.class, type))
                .isInstanceOf(NotWovenException.class)
                .hasMessageStartingWith("Unwoven$")
                .hasMessageContaining("aspectLibraries")
                .hasMessageContaining("-aspectpath");
    }

    @Test
    void requireWovenPassesWovenAndPlainClassesWithoutInitializingThem() throws Exception {
        Class<?>[] types = {loader.loadClass("Base"), loader.loadClass("Unwoven$Plain"), int.class, Freezable.class};

        assertThatCode(() -> Holdfast.requireWoven(types)).doesNotThrowAnyException();
    }

    @Test
    void everyApiCallThrows() throws Exception {
        Freezable icy = (Freezable) create("Unwoven$Icy");
        Object once = create("Unwoven$Once");

        assertThatThrownBy(icy::freeze).isInstanceOf(NotWovenException.class);
        assertThatThrownBy(icy::isFrozen).isInstanceOf(NotWovenException.class);
        assertThatThrownBy(() -> Copies.frozen(icy)).isInstanceOf(NotWovenException.class);
        assertThatThrownBy(() -> Copies.thawed(icy)).isInstanceOf(NotWovenException.class);
        assertThatThrownBy(() -> Fields.isWritten(once, "id")).isInstanceOf(NotWovenException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Icy", "Fixed"})
    void aFreezeThatReachesAnUnwovenObjectFreezesNothing(String name) throws Exception {
        Freezable base = (Freezable) create("Base");
        base.getClass().getField("part").set(base, create("Unwoven$" + name));

        assertThatThrownBy(base::freeze).isInstanceOf(NotWovenException.class);
        assertThat(base.isFrozen()).isFalse();
    }

    @Test
    void anUnwovenSubclassOfAWovenClassCannotBeConstructed() {
        assertThatThrownBy(() -> create("Unwoven$HeirOfWoven"))
                .isInstanceOf(InvocationTargetException.class)
                .hasCauseInstanceOf(NotWovenException.class);
    }

    private static Object create(String name) throws ReflectiveOperationException {
        return loader.loadClass(name).getConstructor().newInstance();
    }
}
