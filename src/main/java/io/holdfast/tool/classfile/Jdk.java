package io.holdfast.tool.classfile;

import io.holdfast.tool.ToolException;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes of the JDK that the user's code was compiled against. */
public final class Jdk implements AutoCloseable {
    private static final URI IMAGE = URI.create("jrt:/");

    private final FileSystem image;
    private final boolean running;
    private final Map<String, List<Path>> modulesByPackage = new HashMap<>();

    private Jdk(FileSystem image, boolean running) {
        this.image = image;
        this.running = running;
    }

    public static Jdk running() {
        return new Jdk(FileSystems.getFileSystem(IMAGE), true);
    }

    /** Another JDK, such as a build's toolchain. It may be newer than the running one. */
    public static Jdk at(Path home) {
        try {
            return new Jdk(FileSystems.newFileSystem(IMAGE, Map.of("java.home", home.toString())), false);
        } catch (IOException e) {
            throw ToolException.unreadable("The JDK at " + home, e);
        }
    }

    /** Tells JDKs apart by their version class, which has the version and the vendor as constants. */
    public int version() {
        return Arrays.hashCode(versionClass());
    }

    /** The major version of the JDK's own class files, which rises with each release. */
    public int classFileVersion() {
        return ByteBuffer.wrap(versionClass()).getChar(ClassFile.VERSION_OFFSET);
    }

    private byte[] versionClass() {
        try {
            return Files.readAllBytes(image.getPath("/modules/java.base/java/lang/VersionProps.class"));
        } catch (IOException e) {
            throw ToolException.unreadable("The JDK", e);
        }
    }

    /** The class file at a path such as {@code java/util/List.class}, or null. */
    @Nullable
    ClassFile find(String path) throws IOException {
        int slash = path.lastIndexOf('/');
        try {
            for (Path module : slash < 0 ? List.<Path>of() : modulesWith(path.substring(0, slash))) {
                Path file = module.resolve(path);
                if (Files.isRegularFile(file)) {
                    return ClassFile.ofJdk(path, Files.readAllBytes(file));
                }
            }
            return null;
        } catch (InvalidPathException noSuchNameHere) {
            return null;
        }
    }

    @Override
    public void close() {
        try {
            if (!running) {
                image.close();
            }
        } catch (IOException e) {
            throw ToolException.unreadable("The JDK", e);
        }
    }

    private List<Path> modulesWith(String folder) throws IOException {
        List<Path> modules = modulesByPackage.get(folder);
        if (modules == null) {
            modules = List.of();
            Path links = image.getPath("/packages", folder.replace('/', '.'));
            if (Files.isDirectory(links)) {
                try (Stream<Path> names = Files.list(links)) {
                    modules = names.map(link -> image.getPath("/modules", String.valueOf(link.getFileName())))
                            .toList();
                }
            }
            modulesByPackage.put(folder, modules);
        }
        return modules;
    }
}
