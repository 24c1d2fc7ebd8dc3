package io.holdfast.test.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.NotWovenException;
import io.holdfast.change.Changes;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Classes that are built or run in a particular way. */
@Tag(Tiers.COMPILES)
class BuildsTest {
    @TempDir
    Path folder;

    @Test
    void everyCallOnAnUnwovenClassIsRefused() throws Exception {
        Path sources = source("Plain", "public class Plain implements ObservableBean, Tracked { int x; }");
        try (URLClassLoader loader = Compilers.load(Compilers.javac(sources, folder.resolve("out")))) {
            Object plain = loader.loadClass("Plain").getConstructor().newInstance();
            ObservableBean bean = (ObservableBean) plain;
            Tracked tracked = (Tracked) plain;
            List<ThrowingCallable> calls = List.of(
                    () -> bean.addPropertyChangeListener(new Events()),
                    () -> bean.addPropertyChangeListener("x", new Events()),
                    () -> bean.removePropertyChangeListener(new Events()),
                    () -> bean.removePropertyChangeListener("x", new Events()),
                    () -> Changes.batch(bean, () -> {}),
                    tracked::changes,
                    tracked::acceptChanges,
                    tracked::rejectChanges,
                    () -> tracked.applyChangesTo(plain));

            calls.forEach(call -> assertThatThrownBy(call).isInstanceOf(NotWovenException.class));
        }
    }

    @Test
    void aWriteBeforeSuperFailsTheBuildWithTheCause() {
        Path sources = source("Early", """
                class Early implements Tracked {
                    int count;
                    Early(int count) {}
                    Early(Early other) { this(other.count++); }
                }""");

        assertThat(Compilers.ajc(sources, folder.resolve("out")))
                .isNotEmpty()
                .allMatch(found -> found.error() && found.text().contains("AssignFieldAfterSuperCall"));
    }

    @Test
    void trackingNeedsOnlyJavaBase() throws Exception {
        Path sources = source("Small", """
                public class Small implements Tracked {
                    Object value = new StringBuilder("a");
                    public static void main(String[] args) {
                        Small small = new Small(), other = new Small();
                        small.value = new StringBuilder("b");
                        small.applyChangesTo(other);
                        small.rejectChanges();
                        small.acceptChanges();
                        System.out.print(small.value + " " + other.changes());
                    }
                }""");
        Path out = folder.resolve("out");
        assertThat(Compilers.ajc(sources, out)).isEmpty();

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "--limit-modules", "java.base", "-cp", Compilers.withLibrary(out), "Small")
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .endsWith("a [Change[property=Small.value, oldValue=a, newValue=b]]");
        assertThat(process.waitFor()).isZero();
    }

    private Path source(String name, String code) {
        return Compilers.write(folder.resolve("src"), name + ".java", "import io.holdfast.change.*;\n" + code);
    }
}
