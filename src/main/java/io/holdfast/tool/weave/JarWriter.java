package io.holdfast.tool.weave;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a jar whose entries keep their order, their times and their way of being compressed. */
final class JarWriter {
    /** The bytes with which each entry of a zip file starts. */
    private static final int ENTRY = 0x504B0304;

    private JarWriter() {}

    static void write(List<OutputFile> files, @Nullable String comment, OutputStream out) throws IOException {
        // JarInputStream finds a manifest only at the start.
        Comparator<OutputFile> manifestFirst = Comparator.comparing(
                file -> !file.path().equals("META-INF/") && !file.path().equals(JarFile.MANIFEST_NAME));
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setComment(comment);
            for (OutputFile file : files.stream().sorted(manifestFirst).toList()) {
                byte[] bytes;
                try (InputStream in = file.source().open()) {
                    bytes = in.readAllBytes();
                }
                CRC32 checksum = new CRC32();
                checksum.update(bytes);
                // Spring Boot needs its nested jars stored, and a stored entry must state its size in advance.
                ZipEntry entry = new ZipEntry(file.entry());
                entry.setSize(bytes.length);
                entry.setCrc(checksum.getValue());
                entry.setCompressedSize(-1);
                zip.putNextEntry(entry);
                zip.write(bytes);
            }
        }
    }

    /** Copies whatever stands before the first entry, such as the shell script that makes a jar a program. */
    static void copyLaunchScript(Path jar, OutputStream out) throws IOException {
        ByteArrayOutputStream script = new ByteArrayOutputStream();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(jar))) {
            int lastFour = 0;
            for (int next = in.read(); next >= 0; next = in.read()) {
                script.write(next);
                lastFour = lastFour << Byte.SIZE | next;
                if (lastFour == ENTRY) {
                    out.write(script.toByteArray(), 0, script.size() - Integer.BYTES);
                    return;
                }
            }
        }
    }
}
