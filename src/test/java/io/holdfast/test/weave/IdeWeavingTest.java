package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.FeaturePackages;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import io.holdfast.tool.Options;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.Jdk;
import io.holdfast.tool.weave.Weaving;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An IDE runs a program whatever its build has found, so there a faulty class is refused and the others are woven. */
@Tag(Tiers.COMPILES)
class IdeWeavingTest {
    @TempDir
    Path folder;

    private final List<Path> changed = new ArrayList<>();

    @Test
    void aClassWithAFindingDoesNotRunAndTheOthersAreWoven() throws Exception {
        compile("Order", "@WriteOnce int id; static { Order order = new Order(); order.id = 1; order.id = 2; }", "");
        compile("Screen", "@CallSuper void close() {}", "");
        compile("Checkout", "void close() {}", "extends Screen");

        assertThat(weave().findings()).hasSize(1);

        assertThatThrownBy(() -> initialize("Order")).hasCauseInstanceOf(AlreadyWrittenException.class);
        assertThatThrownBy(() -> initialize("Checkout"))
                .cause()
                .isInstanceOf(MisuseException.class)
                .hasMessageContainingAll("Checkout.java:1", "[missing-super-call]");
        assertThat(Checker.run(classes()).exit()).isEqualTo(1);
        assertThat(Weaver.run(classes()).exit()).isEqualTo(1);
    }

    @Test
    void theRefusalGoesWithItsCauseAlthoughTheClassIsNotCompiledAgain() throws Exception {
        compile("Screen", "@CallSuper void close() {}", "");
        compile("Checkout", "void close() {}", "extends Screen");
        byte[] compiled = Files.readAllBytes(classes().resolve("Checkout.class"));
        weave();

        compile("Screen", "void close() {}", "");

        assertThat(weave().isClean()).isTrue();
        assertThat(classes().resolve("Checkout.class")).hasBinaryContent(compiled);
    }

    @Test
    void aClassThatCannotBeWovenDoesNotRunAndADamagedOneStopsNoOther() throws Exception {
        compile("Gone", "", "");
        compile("Order", "@WriteOnce int id; static { Order order = new Order(); order.id = 1; order.id = 2; }", "");
        compile("Left", "", "extends Gone");
        compile("Pick", "@WriteOnce int id; Object of(boolean b) { id = 1; return b ? new Left() : new Order(); }", "");
        Files.write(classes().resolve("Gone.class"), new byte[3]);

        assertThat(weave().failures()).anyMatch(failure -> failure.startsWith("Pick cannot be woven"));

        assertThatThrownBy(() -> initialize("Order")).hasCauseInstanceOf(AlreadyWrittenException.class);
        assertThat(new String(Jars.entriesOf(classes()).get("Pick.class"), StandardCharsets.ISO_8859_1))
                .contains("Holdfast does not let Pick run");
    }

    @Test
    void onlyTheFilesThatChangeAreTold() {
        compile("Order", "@WriteOnce int id;", "");
        compile("Plain", "", "");
        compile("Broken", "@Monotonic Object o;", "");

        weave();
        weave();

        assertThat(changed)
                .containsExactly(classes().resolve("Broken.class"), classes().resolve("Order.class"));
    }

    private Report weave() {
        return Weaving.runInIde(new Options(List.of(classes()), List.of(), null), Jdk.running(), true, changed::add);
    }

    private void initialize(String name) throws IOException, ClassNotFoundException {
        try (URLClassLoader loader = Compilers.load(classes())) {
            Class.forName(name, true, loader);
        }
    }

    private void compile(String name, String members, String supertypes) {
        String source = "%s public class %s %s { %s }".formatted(FeaturePackages.IMPORTS, name, supertypes, members);
        Compilers.javac(Compilers.write(folder.resolve(name), name + ".java", source), classes(), classes());
    }

    private Path classes() {
        return folder.resolve("classes");
    }
}
