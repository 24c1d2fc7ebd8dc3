package io.holdfast.tool.cache;

import io.holdfast.tool.classfile.ClassFile;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/** A hash of 64 bits, made of two checksums. A cryptographic hash would take a new JVM longer than the rest of a rebuild. */
final class Digest {
    private final CRC32 first = new CRC32();
    private final CRC32C second = new CRC32C();

    static long of(byte[] bytes) {
        return new Digest().add(bytes).value();
    }

    /** The digest of what other classes' weaving can depend on: all but the code, and whether that names Holdfast. */
    static long ofDeclarations(ClassFile file) {
        return of(declarations(file).bytes()) + (file.mentionsHoldfast() ? 1 : 0);
    }

    /** The class without its code, and without the constants that only the code uses. */
    static ClassFile declarations(ClassFile file) {
        return file.interpret(() -> {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(file.bytes()).accept(writer, ClassReader.SKIP_CODE);
            return new ClassFile(file.origin(), writer.toByteArray());
        });
    }

    Digest add(byte[] bytes) {
        return add(bytes, bytes.length);
    }

    Digest add(byte[] bytes, int length) {
        first.update(bytes, 0, length);
        second.update(bytes, 0, length);
        return this;
    }

    Digest add(String text) {
        return add((text + '\n').getBytes(StandardCharsets.UTF_8));
    }

    long value() {
        return first.getValue() << Integer.SIZE | second.getValue();
    }
}
