package io.holdfast.test.inherit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.NotWovenException;
import io.holdfast.inherit.SuperNotCalledException;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The base class is in one module and its subclasses are in others. */
@Tag(Tiers.COMPILES)
class InheritBuildsTest {
    @TempDir
    static Path folder;

    private static Project base;
    private static Path wovenBase;
    private static Project forgetful;

    @BeforeAll
    static void build() {
        base = Project.of(folder, "Base", """
                import io.holdfast.inherit.*;
                public class Base<T> {
                    @CallSuper protected void close(T reason) {}
                    public static class Shape { @MustOverride public void draw() {} }
                    @RequiresConstructor(String.class) public static class Plugin {}
                    @RequiresConstructor(String.class) public interface Codec<T> {}
                }""");
        wovenBase = base.woven();
        forgetful = Project.of(folder, "Forgetful", """
                public class Forgetful extends Base<String> {
                    public Forgetful() { close("done"); }
                    @Override protected void close(String reason) {}
                    public static class Heir extends Base<String> {}
                    public static class Circle extends Base.Shape {}
                    public static class Mailer extends Base.Plugin {}
                    public static class Csv implements Base.Codec<String> {}
                }""");
    }

    @Test
    void theRulesReachAnotherModule() {
        Path woven = forgetful.woven(wovenBase);

        assertThatThrownBy(() -> Project.construct("Forgetful", woven, wovenBase))
                .isInstanceOf(SuperNotCalledException.class);
        assertThatThrownBy(() -> Project.construct("Forgetful$Csv", woven, wovenBase))
                .hasMessageEndingWith("[requires-constructor]");
    }

    @Test
    void anUnwovenSubclassOfAWovenClassIsRefusedOnlyIfItOverridesOrOffends() throws Exception {
        Path unwoven = forgetful.unwoven(wovenBase);

        Project.construct("Forgetful$Heir", unwoven, wovenBase);
        assertThatThrownBy(() -> Project.construct("Forgetful", unwoven, wovenBase))
                .isInstanceOf(NotWovenException.class);
        assertThatThrownBy(() -> Project.construct("Forgetful$Circle", unwoven, wovenBase))
                .hasMessageEndingWith("[must-override]");
        assertThatThrownBy(() -> Project.construct("Forgetful$Mailer", unwoven, wovenBase))
                .hasMessageEndingWith("[requires-constructor]");
    }

    @Test
    void anUnwovenBaseClassIsRefusedAndTheOverrideNotBlamed() {
        Path unwovenBase = base.unwoven();
        Path woven = folder.resolve("on-unwoven");
        Compilers.ajc(forgetful.sources(), woven, unwovenBase);

        assertThatThrownBy(() -> Project.construct("Forgetful", woven, unwovenBase))
                .isInstanceOf(NotWovenException.class)
                .hasMessageStartingWith("Base ");
    }

    @Test
    void weavingAgainChangesNoVerdict() {
        Path twice = folder.resolve("twice");

        assertThat(Compilers.weave(forgetful.woven(wovenBase), twice, wovenBase))
                .isEmpty();
        assertThatThrownBy(() -> Project.construct("Forgetful", twice, wovenBase))
                .isInstanceOf(SuperNotCalledException.class);
    }
}
