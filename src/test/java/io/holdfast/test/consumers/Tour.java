package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import java.nio.file.Path;

/**
 * The tour uses every feature, and ends early if one does not hold. Any way to build it must print the same.
 *
 * @param output what it prints when javac has compiled it and ajc has woven it
 */
record Tour(Path unwoven, Path woven, String output) {
    static final String MAIN = "com.example.tour.Tour";
    static final String SOURCES = "examples/tour/src/main/java";

    static Tour buildIn(Path folder) {
        Path unwoven = Compilers.javac(Path.of(SOURCES), folder.resolve("unwoven"));
        Path woven = folder.resolve("woven");
        assertThat(Compilers.weave(unwoven, woven)).isEmpty();
        String output =
                Command.java(folder, "-cp", Compilers.withLibrary(woven), MAIN).succeeded();
        assertThat(output).contains("AlreadyWrittenException", "FrozenException");
        return new Tour(unwoven, woven, output);
    }
}
