package holdfast.bench.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Makes a large jar from a real one. */
final class RenamedCopies {
    private RenamedCopies() {}

    /** Writes up to ten copies of a package's classes into one jar, each copy in a package of its own. */
    static Path write(Path original, String folder, int copies, UnaryOperator<byte[]> edit, Path jar)
            throws IOException {
        try (ZipFile in = new ZipFile(original.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                if (entry.getName().startsWith(folder) && entry.getName().endsWith(".class")) {
                    String bytes =
                            new String(edit.apply(in.getInputStream(entry).readAllBytes()), ISO_8859_1);
                    for (int copy = 0; copy < copies; copy++) {
                        // A name of the same length leaves the class file well formed.
                        String renamed = folder.substring(0, folder.length() - 1) + copy;
                        out.putNextEntry(new ZipEntry(entry.getName().replace(folder, renamed)));
                        out.write(bytes.replace(folder, renamed).getBytes(ISO_8859_1));
                    }
                }
            }
        }
        return jar;
    }
}
