package io.holdfast.test.frameworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.FeaturePackages;
import io.holdfast.test.support.Tiers;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mockito redefines a class with the interfaces of its generic signature, so those must be the class's own, in order. */
@Tag(Tiers.COMPILES)
class GenericMocksTest {
    private static final String IMPORTS = FeaturePackages.IMPORTS + "import java.util.*;";

    /** An annotation, an interface and members: the features that need hidden state. */
    private record Use(String annotation, String parent, String members) {}

    private static final List<Use> USES = List.of(
            new Use("", "", "@WriteOnce private T id;"),
            new Use("", "", "@Lazy int size() { return 1; }"),
            new Use("", "", "@Initializer void start() {}"),
            new Use("", ", Freezable", ""),
            new Use("", ", Forwardable", ""),
            new Use("", "", "@Monotonic private long version;"),
            new Use("", "", "@Stored private int port; @Store private Map<String, Object> store;"),
            new Use("", ", Tracked", ""),
            new Use("@Guarded ", "", ""),
            new Use("@Immutable ", "", ""));

    @Tag("mockito")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aGenericClassWithAnyTwoFeaturesCanBeMocked(boolean javacFirst, @TempDir Path folder) throws Exception {
        StringBuilder source = new StringBuilder(IMPORTS);
        for (int i = 0; i < USES.size(); i++) {
            for (int j = 0; j <= i; j++) {
                Use a = USES.get(i);
                Use b = j < i ? USES.get(j) : new Use("", "", "");
                source.append("\n%s%sclass C%d%d<T> implements Cloneable%s%s { %s %s }"
                        .formatted(a.annotation, b.annotation, i, j, a.parent, b.parent, a.members, b.members));
            }
        }
        Path sources = Compilers.write(folder.resolve("src"), "All.java", source.toString());
        Path woven = folder.resolve("woven");

        assertThat(
                        javacFirst
                                ? Compilers.weave(Compilers.javac(sources, folder.resolve("plain")), woven)
                                : Compilers.ajc(sources, woven))
                .isEmpty();

        try (URLClassLoader loader = Compilers.load(woven)) {
            assertThat(Compilers.classNames(woven)).hasSizeGreaterThan(50).allSatisfy(name -> {
                Class<?> type = loader.loadClass(name);
                assertThat(type.getGenericInterfaces()).containsExactly(type.getInterfaces());
            });
            assertThat(mock(loader.loadClass("C50"))).isNotNull();
        }
    }
}
