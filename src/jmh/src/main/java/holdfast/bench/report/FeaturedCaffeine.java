package holdfast.bench.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.holdfast.field.WriteOnce;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Caffeine, whose generated hierarchies are deep, with a feature in every class. */
final class FeaturedCaffeine {
    private static final String PACKAGE = "com/github/benmanes/caffeine";

    private FeaturedCaffeine() {}

    /** Writes up to ten copies into one jar, each in a package of its own. */
    static Path write(Path caffeine, int copies, Path jar) throws IOException {
        try (ZipFile in = new ZipFile(caffeine.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                if (entry.getName().startsWith(PACKAGE) && entry.getName().endsWith(".class")) {
                    String bytes = new String(withFeature(new ClassReader(in.getInputStream(entry))), ISO_8859_1);
                    for (int copy = 0; copy < copies; copy++) {
                        // A name of the same length leaves the class file well formed.
                        String renamed = PACKAGE.substring(0, PACKAGE.length() - 1) + copy;
                        out.putNextEntry(new ZipEntry(entry.getName().replace(PACKAGE, renamed)));
                        out.write(bytes.replace(PACKAGE, renamed).getBytes(ISO_8859_1));
                    }
                }
            }
        }
        return jar;
    }

    private static byte[] withFeature(ClassReader reader) {
        ClassWriter writer = new ClassWriter(0);
        reader.accept(writer, 0);
        if (!Modifier.isInterface(reader.getAccess())) {
            writer.visitField(Opcodes.ACC_PRIVATE, "unused", Type.getDescriptor(String.class), null, null)
                    .visitAnnotation(Type.getDescriptor(WriteOnce.class), true);
        }
        return writer.toByteArray();
    }
}
