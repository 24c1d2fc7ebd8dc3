package io.holdfast.internal.model;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of other classes that a class file reads or writes, and the aspects of Holdfast's that advise those uses.
 *
 * <p>In a class that ajc has woven, the code shows that. Holdfast's weaver takes the aspects out of the code, so it
 * writes what it has found there into an attribute first.
 *
 * @param woven whether the file has the attribute that every weaving leaves, and that a shrinker removes
 * @param joinPoints the names of the static fields that hold the class's join points
 */
public record FieldUses(Set<Use> uses, boolean woven, Set<String> joinPoints) {
    /** The attribute in which Holdfast's weaver keeps the uses. */
    public static final String ATTRIBUTE = "io.holdfast.FieldUses";

    /** The attribute that every route puts on a class that it has woven. */
    public static final String WEAVER_STATE = "org.aspectj.weaver.WeaverState";

    /** Starts the name of each field in which ajc keeps a join point. */
    public static final String JOIN_POINT = "ajc$tjp";

    /**
     * An instruction that uses a field, or a piece of advice on such an instruction.
     *
     * @param type the binary name of the class through which the field is used
     * @param adviser the aspect's name after {@code io.holdfast.}, or null for the instruction itself
     */
    public record Use(
            String type,
            String field,
            boolean write,
            @Nullable String adviser) {}

    public static FieldUses in(byte[] classFile) {
        return ConstantPool.read(classFile, in -> new FieldUseReader(in).read());
    }

    public static Set<String> joinPointsAmong(Stream<String> fields) {
        return fields.filter(name -> name.startsWith(JOIN_POINT)).collect(Collectors.toSet());
    }

    /** The content of the {@link #ATTRIBUTE}. It refers to no constant, so it survives a tool that renumbers those. */
    public byte[] toAttribute() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(uses.size());
            for (Use use : uses) {
                out.writeUTF(use.type);
                out.writeUTF(use.field);
                out.writeBoolean(use.write);
                out.writeUTF(use.adviser == null ? "" : use.adviser);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Set<Use> fromAttribute(DataInputStream in) throws IOException {
        Set<Use> uses = new LinkedHashSet<>();
        for (int left = in.readInt(); left > 0; left--) {
            String type = in.readUTF();
            String field = in.readUTF();
            boolean write = in.readBoolean();
            String adviser = in.readUTF();
            uses.add(new Use(type, field, write, adviser.isEmpty() ? null : adviser));
        }
        return uses;
    }
}
