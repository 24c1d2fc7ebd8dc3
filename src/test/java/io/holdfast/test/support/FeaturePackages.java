package io.holdfast.test.support;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The public packages that an application uses, read from the source folders so that a new feature is among them. */
public final class FeaturePackages {
    private static final Path SOURCES = Path.of("src/main/java");

    private static final List<String> NAMES = Compilers.files(SOURCES, ".java").stream()
            .filter(file -> !file.toString().endsWith("-info.java"))
            .map(file -> SOURCES.relativize(file.getParent()).toString().replaceAll("[/\\\\]", "."))
            .filter(name -> !name.matches(".*\\.(internal|tool|check|weave).*"))
            .distinct()
            .toList();

    /** One line that imports them all, in Java or in Kotlin. */
    public static final String IMPORTS =
            NAMES.stream().map(name -> "import " + name + ".*;").collect(Collectors.joining());

    private FeaturePackages() {}
}
