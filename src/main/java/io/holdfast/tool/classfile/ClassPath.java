package io.holdfast.tool.classfile;

import io.holdfast.internal.model.Names;
import io.holdfast.tool.Report;
import io.holdfast.tool.ToolException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the classes that the given ones depend on: in the JDK, then on the class path, then in Holdfast itself. */
public final class ClassPath implements AutoCloseable {
    private final Jdk jdk;
    private final List<Location> locations = new ArrayList<>();
    private final Map<String, Optional<ClassFile>> asked = new HashMap<>();

    /** Closing the class path closes the JDK too. */
    public ClassPath(List<Path> entries, Jdk jdk, Report report) {
        this.jdk = jdk;
        for (Path entry : entries) {
            if (Files.exists(entry)) {
                report.attempt(() -> locations.add(Location.open(entry)));
            } else {
                report.warning(entry.toString(), entry + " is on the class path but does not exist.");
            }
        }
    }

    /** One of the classes of this Holdfast, or of its AspectJ runtime, whichever version the class path has. */
    public static @Nullable ClassFile findOwn(String binaryName) {
        if (!Names.isHoldfast(binaryName) && !binaryName.startsWith("org.aspectj.")) {
            return null;
        }
        String path = pathOf(binaryName);
        try (InputStream in = ClassPath.class.getResourceAsStream("/" + path)) {
            return in == null ? null : new ClassFile(path, in.readAllBytes());
        } catch (IOException e) {
            throw ToolException.unreadable(path, e);
        }
    }

    /** Adds the jars that a packaged application carries inside it. */
    public void addLibrariesOf(Location application) {
        application.libraries().stream()
                .filter(library -> locations.stream().noneMatch(known -> known == library))
                .forEach(locations::add);
    }

    public List<Location> locations() {
        return locations;
    }

    public Jdk jdk() {
        return jdk;
    }

    /** Every binary name that {@link #find} was given, with its answer. */
    public Map<String, Optional<ClassFile>> asked() {
        return Collections.unmodifiableMap(asked);
    }

    public @Nullable ClassFile find(String binaryName) {
        return asked.computeIfAbsent(binaryName, name -> Optional.ofNullable(search(name)))
                .orElse(null);
    }

    private @Nullable ClassFile search(String binaryName) {
        String path = pathOf(binaryName);
        try {
            ClassFile found = jdk.find(path);
            for (int i = 0; found == null && i < locations.size(); i++) {
                found = locations.get(i).find(path);
            }
            return found != null ? found : findOwn(binaryName);
        } catch (IOException e) {
            throw ToolException.unreadable(path, e);
        }
    }

    @Override
    public void close() {
        locations.forEach(Location::close);
        jdk.close();
    }

    private static String pathOf(String binaryName) {
        return binaryName.replace('.', '/') + ClassFile.SUFFIX;
    }
}
