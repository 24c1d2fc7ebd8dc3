package io.holdfast.check;

import io.holdfast.internal.model.Names;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the classes that the checked ones depend on: in the JDK, then on the class path, then in Holdfast itself. */
final class ClassPath implements AutoCloseable {
    private final Map<String, ModuleReference> jdkByPackage = new HashMap<>();
    private final List<Location> locations = new ArrayList<>();

    ClassPath(List<Path> entries, Report report) {
        for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
            module.descriptor().packages().forEach(name -> jdkByPackage.put(name, module));
        }
        for (Path entry : entries) {
            if (!Files.exists(entry)) {
                report.warning(entry.toString(), entry + " is on the class path but does not exist.");
                continue;
            }
            try {
                locations.add(Location.open(entry));
            } catch (CannotCheckException e) {
                report.failure(e);
            }
        }
    }

    @Nullable
    ClassFile find(String binaryName) {
        String path = binaryName.replace('.', '/') + ClassFile.SUFFIX;
        try {
            ClassFile found = inJdk(binaryName, path);
            for (int i = 0; found == null && i < locations.size(); i++) {
                found = locations.get(i).find(path);
            }
            return found != null ? found : inChecker(binaryName, path);
        } catch (IOException e) {
            throw CannotCheckException.unreadable(path, e);
        }
    }

    @Override
    public void close() {
        locations.forEach(Location::close);
    }

    private @Nullable ClassFile inJdk(String binaryName, String path) throws IOException {
        ModuleReference module = jdkByPackage.get(binaryName.substring(0, Math.max(0, binaryName.lastIndexOf('.'))));
        if (module == null) {
            return null;
        }
        try (ModuleReader reader = module.open();
                InputStream in = reader.open(path).orElse(null)) {
            return in == null ? null : ClassFile.ofJdk(path, in.readAllBytes());
        }
    }

    private static @Nullable ClassFile inChecker(String binaryName, String path) throws IOException {
        if (!Names.isHoldfast(binaryName) && !binaryName.startsWith("org.aspectj.")) {
            return null;
        }
        try (InputStream in = ClassPath.class.getResourceAsStream("/" + path)) {
            return in == null ? null : new ClassFile(path, in.readAllBytes());
        }
    }
}
