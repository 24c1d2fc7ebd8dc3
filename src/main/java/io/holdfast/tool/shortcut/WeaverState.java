package io.holdfast.tool.shortcut;

import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.rewrite.Aspects;
import io.holdfast.tool.rewrite.Checksum;
import io.holdfast.tool.rewrite.ClassBytes;
import io.holdfast.tool.rewrite.Precautions;
import io.holdfast.tool.rewrite.Restoration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/**
 * The attribute that lets this weaver, and ajc, start again. ajc's own lists every member that an aspect has added. This
 * one has only what weaving again needs: the aspects, and the {@link Restoration} that {@link WovenFile#original} reads.
 */
final class WeaverState {
    /** ajc's mark for a woven class that keeps its original as a difference. */
    private static final int REWEAVABLE = 0x53;

    private static final int POOL_SIZE_OFFSET = 8;
    private static final int POOL_OFFSET = 10;

    /** ajc refuses to weave a class again unless it has this aspect, so it cannot silently take Holdfast out. */
    private static final String VERIFIER = signatureOf("io.holdfast.internal.VerifierAspect");

    private final ClassFile compiled;
    private final byte[] restored;

    /** With {@code -Xset:overWeaving=true}, ajc restores nothing, and skips these aspects. */
    private final List<String> aspects;

    private WeaverState(ClassFile compiled, byte[] restored, List<String> aspects) {
        this.compiled = compiled;
        this.restored = restored;
        this.aspects = aspects;
    }

    /** Makes the states for one run of the weaver. */
    static final class Factory {
        private final Precautions precautions;
        private final List<String> allAspects =
                Aspects.names().stream().map(WeaverState::signatureOf).toList();

        Factory(Precautions precautions) {
            this.precautions = precautions;
        }

        /** Each node is that of the file before it. The woven class must be without shortcuts so far. */
        WeaverState of(ClassFile compiled, ClassNode declared, ClassFile woven, ClassNode advised) {
            Set<String> ofAjc = Aspects.listedIn(woven);
            return new WeaverState(
                    compiled,
                    Restoration.of(compiled, precautions.take(compiled, declared, advised)),
                    allAspects.stream()
                            .filter(name -> name.equals(VERIFIER) || ofAjc.contains(name))
                            .toList());
        }
    }

    /** Writes a woven class with this state in place of ajc's, and with a file's constant pool at the start of its own. */
    ClassFile writeWith(ClassNode node, ClassFile pool) {
        node.attrs.removeIf(
                attribute -> attribute.type.equals(WovenFile.WEAVER_STATE) || attribute.type.equals(Checksum.NAME));
        node.visitAttribute(new Attribute(WovenFile.WEAVER_STATE) {
            @Override
            protected ByteVector write(ClassWriter writer, byte[] code, int length, int maxStack, int maxLocals) {
                return content(pool.bytes());
            }
        });
        node.visitAttribute(new Checksum());
        return Checksum.fillIn(compiled.origin(), ClassBytes.write(node, pool, compiled));
    }

    private ByteVector content(byte[] pool) {
        // Names are not compressed, and no added member is listed.
        ByteVector content = new ByteVector().putByte(REWEAVABLE).putByte(0).putShort(0);
        content.putShort(aspects.size());
        aspects.forEach(content::putUTF8);
        // The restored class goes on after its pool, so the two never match to the end.
        int shared = Arrays.mismatch(
                pool, POOL_OFFSET, new ClassReader(pool).header, restored, POOL_OFFSET, restored.length);
        int rest = restored.length - POOL_OFFSET - shared;
        return content.putInt(Short.BYTES + Integer.BYTES + rest)
                .putByteArray(restored, POOL_SIZE_OFFSET, Short.BYTES)
                .putInt(shared)
                .putByteArray(restored, POOL_OFFSET + shared, rest);
    }

    private static String signatureOf(String name) {
        return "L" + Aspects.internalName(name) + ";";
    }
}
