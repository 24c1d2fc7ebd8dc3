package io.holdfast.test.init;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.NotWovenException;
import io.holdfast.init.NotInitializedException;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Tiers.COMPILES)
class InitBuildsTest {
    @TempDir
    Path folder;

    @Test
    void askingAboutAnUnwovenClassIsRefused() {
        Path unwoven = Project.of(folder, "Plain", """
                import io.holdfast.init.*;
                public class Plain {
                    @Initializer void start() {}
                    public Plain() { Initialization.isDone(this); }
                }""").unwoven();

        assertThatThrownBy(() -> Project.construct("Plain", unwoven)).isInstanceOf(NotWovenException.class);
    }

    @Test
    void aSubclassInAnotherModuleIsCoveredIfWovenAndRefusedIfNot() {
        Path base = Project.of(folder, "Base", """
                import io.holdfast.init.*;
                @RequiresInit public class Base<T> {
                    @Initializer private void start() {}
                }""").woven();
        Project child = Project.of(folder, "Child", """
                public class Child extends Base<String> {
                    public Child() { use(); }
                    void use() {}
                }""");

        assertThatThrownBy(() -> Project.construct("Child", child.woven(base), base))
                .isInstanceOf(NotInitializedException.class);
        assertThatThrownBy(() -> Project.construct("Child", child.unwoven(base), base))
                .isInstanceOf(NotWovenException.class);
    }
}
