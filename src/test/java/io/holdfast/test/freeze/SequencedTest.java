package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

@Tag(Tiers.COMPILES)
class SequencedTest {
    @Test
    @EnabledForJreRange(min = JRE.JAVA_21)
    void fieldsOfTheSequencedInterfacesKeepTheirOrderAndRefuseChanges(@TempDir Path folder) throws Exception {
        Path sources = Compilers.write(folder.resolve("src"), "Tags.java", """
                import java.util.*;

                @io.holdfast.freeze.Immutable
                public class Tags {
                    public SequencedSet<String> set = new LinkedHashSet<>(List.of("b", "a"));
                    public final SequencedSet<String> view = new LinkedHashSet<>(List.of("a", "b")).reversed();
                    public SequencedCollection<String> ofSet = new LinkedHashSet<>(set);
                    public SequencedCollection<String> ofList = new ArrayList<>(set);
                    public SequencedMap<String, String> map = new LinkedHashMap<>();
                    public SequencedCollection<String> values = map.sequencedValues();

                    public Tags() {
                        set.forEach(tag -> map.put(tag, tag));
                    }

                    public List<Object> backwards() {
                        return List.of(set.reversed(), view.reversed(), ofSet.reversed(), ofList.reversed(),
                                values.reversed(), map.reversed().keySet(), map.sequencedKeySet().reversed());
                    }
                }
                """);
        Path woven = folder.resolve("woven");
        assertThat(Compilers.ajc(sources, woven)).isEmpty();

        try (URLClassLoader loader = Compilers.load(woven)) {
            Class<?> tags = loader.loadClass("Tags");
            List<?> views = (List<?>)
                    tags.getMethod("backwards").invoke(tags.getConstructor().newInstance());

            assertThat(views).hasSize(7).allSatisfy(view -> {
                assertThat(view).hasToString("[a, b]");
                assertThatThrownBy(((Collection<?>) view)::clear).isInstanceOf(UnsupportedOperationException.class);
            });
        }
    }
}
