package io.holdfast.junit.internal;

import io.holdfast.internal.WeavingFormat;
import io.holdfast.internal.Woven;
import io.holdfast.internal.verify.Formats;
import io.holdfast.internal.verify.Verifier;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The classes in a loader's folders that lack today's weaving. Jars are taken for other people's.
 *
 * <p>The bytes of a class only make it a suspect. The verdict is on the loaded class, which an agent may have woven.
 */
final class ProjectScan {
    private static final String SUFFIX = ".class";
    private static final String WOVEN_ANNOTATION = internalName(Woven.class.getName());
    private static final Pattern FEATURE_TYPE = Pattern.compile("io/holdfast/[a-z]+/[A-Z]");

    private final ClassLoader loader;
    private final NavigableSet<String> unwoven = new TreeSet<>();
    private final NavigableSet<String> stale = new TreeSet<>();

    /** Classes that do not name Holdfast, and can still inherit a rule. */
    private final Map<String, Path> others = new LinkedHashMap<>();

    /** The descriptors of the annotation types that name Holdfast, and can pass a rule on. */
    private final List<String> ownAnnotations = new ArrayList<>();

    private ProjectScan(ClassLoader loader) {
        this.loader = loader;
    }

    static ProjectScan of(ClassLoader loader) {
        ProjectScan scan = new ProjectScan(loader);
        Map<String, Path> files = new LinkedHashMap<>();
        folders(loader).forEach(folder -> addClassFiles(folder, files));
        files.forEach(scan::examine);
        scan.judgeOthersWith(scan.ownAnnotations);
        // A woven project is spared the loading of its other classes.
        if (!scan.unwoven.isEmpty()) {
            scan.addSubtypes();
        }
        return scan;
    }

    NavigableSet<String> unwoven() {
        return unwoven;
    }

    NavigableSet<String> stale() {
        return stale;
    }

    private void examine(String name, Path file) {
        byte[] bytes = read(file);
        String text = text(bytes);
        if (isOld(name, bytes, text)) {
            // A class file that is only a resource does not lie where its name says.
            if (text.contains(asConstant(name)) && !isWovenAnew(name)) {
                stale.add(name);
            }
        } else if (!text.contains(WOVEN_ANNOTATION)) {
            if (FEATURE_TYPE.matcher(text).find()) {
                judge(name);
                if (text.contains(asConstant(Annotation.class.getName()))) {
                    ownAnnotations.add("L" + internalName(name) + ";");
                }
            } else {
                others.put(name, file);
            }
        }
    }

    private static boolean isOld(String name, byte[] bytes, String text) {
        try {
            return text.contains("io/holdfast/") && Formats.ofFile(name, bytes) != WeavingFormat.CURRENT;
        } catch (RuntimeException damaged) {
            // A class that does not load is for the test that uses it to report.
            return false;
        }
    }

    /** Tells whether Holdfast's agent has replaced an old weaving. */
    private boolean isWovenAnew(String name) {
        try {
            return Formats.isCurrent(Class.forName(name, false, loader));
        } catch (ClassNotFoundException | LinkageError namesWhatIsGone) {
            return false;
        }
    }

    private void addSubtypes() {
        List<String> found = List.copyOf(unwoven);
        while (!found.isEmpty()) {
            found = judgeOthersWith(found.stream().map(ProjectScan::asConstant).toList());
        }
    }

    /** Judges the classes that have one of these texts, and gives the unwoven ones. */
    private List<String> judgeOthersWith(List<String> texts) {
        List<String> suspects = others.entrySet().stream()
                .filter(other -> !texts.isEmpty() && texts.stream().anyMatch(text(read(other.getValue()))::contains))
                .map(Map.Entry::getKey)
                .toList();
        suspects.forEach(others::remove);
        suspects.forEach(this::judge);
        return suspects.stream().filter(unwoven::contains).toList();
    }

    private void judge(String name) {
        try {
            if (Verifier.lacksWeaving(Class.forName(name, false, loader))) {
                unwoven.add(name);
            }
        } catch (ClassNotFoundException | LinkageError | RuntimeException unusable) {
            // A class that does not load is for the test that uses it to report.
        }
    }

    /** Asking the loader finds the folders behind a manifest's Class-Path too. */
    private static List<Path> folders(ClassLoader loader) {
        List<Path> folders = new ArrayList<>();
        ModuleLayer.boot().configuration().modules().stream()
                .flatMap(module -> module.reference().location().stream())
                .filter(location -> "file".equals(location.getScheme()))
                .map(Path::of)
                .filter(Files::isDirectory)
                .forEach(folders::add);
        try {
            for (URL root : Collections.list(loader.getResources(""))) {
                if (root.getProtocol().equals("file")) {
                    folders.add(pathOf(root));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        folders.removeIf(folder -> Files.exists(folder.resolve(WOVEN_ANNOTATION + SUFFIX)));
        return folders;
    }

    private static Path pathOf(URL folder) {
        try {
            return Path.of(folder.toURI());
        } catch (URISyntaxException | IllegalArgumentException notEscaped) {
            return new File(folder.getPath()).toPath();
        }
    }

    /** The first file of a name is the one that the loader takes. */
    private static void addClassFiles(Path folder, Map<String, Path> files) {
        try {
            Path root = folder.toRealPath();
            try (Stream<Path> all = Files.walk(root)) {
                all.filter(file -> file.toString().endsWith(SUFFIX)).forEach(file -> {
                    String path = root.relativize(file).toString().replace(File.separatorChar, '.');
                    files.putIfAbsent(path.substring(0, path.length() - SUFFIX.length()), file);
                });
            }
        } catch (IOException | UncheckedIOException unreadable) {
            // What cannot be read cannot be loaded either, and the other folders still count.
        }
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }

    /** A name as {@link #text} shows it in a constant pool, after its length. */
    private static String asConstant(String className) {
        String name = text(internalName(className).getBytes(StandardCharsets.UTF_8));
        return (char) (name.length() & 0xFF) + name;
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static String internalName(String className) {
        return className.replace('.', '/');
    }
}
