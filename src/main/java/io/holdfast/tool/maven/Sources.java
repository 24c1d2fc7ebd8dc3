package io.holdfast.tool.maven;

import io.holdfast.tool.classfile.Folder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/** The source files of a module's main or test classes, by their names. */
record Sources(Map<String, List<Path>> byName) {
    static Sources of(MavenProject project, boolean tests) {
        List<String> roots = tests ? project.getTestCompileSourceRoots() : project.getCompileSourceRoots();
        // The IDE runs annotation processors itself, so the project does not list the folder of their sources.
        Path generated =
                Path.of(project.getBuild().getDirectory(), tests ? "generated-test-sources" : "generated-sources");
        return new Sources(Stream.concat(roots.stream().map(Path::of), Stream.of(generated))
                .map(root -> project.getBasedir().toPath().resolve(root).normalize())
                .filter(Files::isDirectory)
                .flatMap(root -> new Folder(root).paths().stream().map(root::resolve))
                .distinct()
                .collect(Collectors.groupingBy(file -> file.getFileName().toString())));
    }

    Stream<Path> all() {
        return byName.values().stream().flatMap(List::stream);
    }

    /** Of {@code shop/Order.java} and {@code old/shop/Order.java}, the shorter one is that of the package {@code shop}. */
    Optional<Path> find(String packageName, String file) {
        String path = packageName.isEmpty() ? file : packageName.replace('.', '/') + "/" + file;
        return byName.getOrDefault(file, List.of()).stream()
                .filter(source -> source.endsWith(path))
                .min(Comparator.comparingInt(Path::getNameCount));
    }
}
