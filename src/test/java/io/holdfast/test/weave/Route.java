package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Weaver;
import java.nio.file.Path;

/** The ways from a {@link Program}'s source to its woven classes. */
enum Route {
    AJC_COMPILES,
    AJC_WEAVES,
    WEAVER;

    static final String IMPORTS = Program.IMPORTS + "import java.lang.annotation.*; ";

    /** Builds a file that declares {@code Main}, and gives the folder of classes. */
    Path build(Path folder, String source) {
        return build(folder, "Main", source);
    }

    /** Builds a file of this name against other folders of classes. */
    Path build(Path folder, String name, String source, Path... classPath) {
        return buildAll(folder, sourcesOf(folder, name, source), classPath);
    }

    /** Builds a folder of sources. */
    Path buildAll(Path folder, Path sources, Path... classPath) {
        Path woven = folder.resolve("woven");
        if (this == AJC_COMPILES) {
            assertThat(Compilers.ajc(sources, woven, classPath)).isEmpty();
        } else if (this == AJC_WEAVES) {
            assertThat(Compilers.weave(Compilers.javac(sources, folder.resolve("plain"), classPath), woven, classPath))
                    .isEmpty();
        } else {
            Weaver.weave(Compilers.javac(sources, folder.resolve("plain"), classPath), woven, classPath);
        }
        return woven;
    }

    /** Compiles a file as {@link #build} does, and does not weave it. */
    static Path compile(Path folder, String name, String source, Path... classPath) {
        return Compilers.javac(sourcesOf(folder, name, source), folder.resolve("plain"), classPath);
    }

    private static Path sourcesOf(Path folder, String name, String source) {
        return Compilers.write(folder.resolve("src"), name + ".java", IMPORTS + source);
    }
}
