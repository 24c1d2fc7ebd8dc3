package io.holdfast.tool.cache;

import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.Folder;
import io.holdfast.tool.classfile.Jdk;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aspectj.bridge.Version;
import org.objectweb.asm.ClassReader;

/** Describes what a result depends on besides the classes. A version number would not do: builds of Holdfast share one. */
final class Tools {
    private static final Optional<Long> CODE = digestOfCode();

    private Tools() {}

    /** Empty if the weaver cannot read its own files. */
    static Optional<String> describe(Jdk jdk) {
        return CODE.map(code -> code + " " + Runtime.version() + " " + jdk.version());
    }

    /** Covers Holdfast, ajc and ASM, which are three jars in Maven and one on the command line. */
    private static Optional<Long> digestOfCode() {
        List<CodeSource> sources = Stream.of(Tools.class, Version.class, ClassReader.class)
                .map(type -> type.getProtectionDomain().getCodeSource())
                .distinct()
                .toList();
        Digest digest = new Digest();
        try {
            for (CodeSource source : sources) {
                URL location = source == null ? null : source.getLocation();
                if (location == null || !location.getProtocol().equals("file")) {
                    return Optional.empty();
                }
                Path root = Path.of(location.toURI());
                for (String path : new Folder(root).paths()) {
                    digest.add(Files.readAllBytes(root.resolve(path)));
                }
            }
        } catch (IOException | URISyntaxException | IllegalArgumentException | ToolException unreadable) {
            return Optional.empty();
        }
        return Optional.of(digest.value());
    }
}
