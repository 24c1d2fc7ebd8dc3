package io.holdfast.internal.loaded;

import io.holdfast.internal.loaded.Declarations.Declared;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.ConstantPool;
import io.holdfast.internal.reflect.ClassFiles;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads {@link Declarations} from a class file, and so loads and initializes no other class. */
public final class DeclarationReader {
    private static final int SYNTHETIC = 0x1000;
    private static final Pattern TYPE = Pattern.compile("(\\[*)(?:L([^;]+);|([BCDFIJSZV]))");
    private static final Map<String, String> PRIMITIVES = Map.of(
            "B", "byte", "C", "char", "D", "double", "F", "float", "I", "int", "J", "long", "S", "short", "Z",
            "boolean", "V", "void");

    private final DataInputStream in;
    private final ConstantPool pool;

    private DeclarationReader(DataInputStream in) throws IOException {
        this.in = in;
        this.pool = new ConstantPool(in);
    }

    static Optional<Declarations> read(Class<?> type) {
        return ClassFiles.read(type, in -> new DeclarationReader(in).declarations());
    }

    /** The annotations on the class in a file. */
    public static List<AnnotationModel> annotationsIn(byte[] classFile) {
        return ConstantPool.read(classFile, in -> new DeclarationReader(in).declarations())
                .annotations();
    }

    private Declarations declarations() throws IOException {
        // The flags, the class and the superclass, and then the interfaces.
        in.skipNBytes(3L * Short.BYTES);
        in.skipNBytes((long) in.readUnsignedShort() * Short.BYTES);
        List<Declared> fields = repeated(this::member);
        List<Declared> methods = repeated(this::member);
        return new Declarations(attributes().annotations(), fields, methods);
    }

    private Declared member(DataInputStream from) throws IOException {
        int modifiers = from.readUnsignedShort();
        String name = text();
        List<String> types = typesIn(text());
        Attributes attributes = attributes();
        int last = types.size() - 1;
        return new Declared(
                name,
                attributes.synthetic() ? modifiers | SYNTHETIC : modifiers,
                attributes.annotations(),
                types.get(last),
                types.subList(0, last));
    }

    private record Attributes(List<AnnotationModel> annotations, boolean synthetic) {}

    private Attributes attributes() throws IOException {
        List<AnnotationModel> annotations = List.of();
        boolean synthetic = false;
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            String name = text();
            int length = in.readInt();
            synthetic |= name.equals("Synthetic");
            if (name.equals("RuntimeVisibleAnnotations")) {
                annotations = repeated(this::annotation);
            } else {
                in.skipNBytes(length);
            }
        }
        return new Attributes(annotations, synthetic);
    }

    private AnnotationModel annotation(DataInputStream from) throws IOException {
        String type = typesIn(text()).get(0);
        Map<String, Object> values = new HashMap<>();
        for (int left = from.readUnsignedShort(); left > 0; left--) {
            values.put(text(), value(from));
        }
        return new AnnotationModel(type, Map.copyOf(values));
    }

    private Object value(DataInputStream from) throws IOException {
        return switch (from.readUnsignedByte()) {
            case 'Z' -> !pool.next(from).equals(0);
            case 'B' -> ((Integer) pool.next(from)).byteValue();
            case 'S' -> ((Integer) pool.next(from)).shortValue();
            case 'C' -> (char) ((Integer) pool.next(from)).intValue();
            case 'c' -> typesIn(text()).get(0);
            case 'e' -> {
                from.skipNBytes(Short.BYTES);
                yield text();
            }
            case '@' -> annotation(from);
            case '[' -> repeated(this::value);
            default -> pool.next(from);
        };
    }

    private <T> List<T> repeated(ConstantPool.Reader<T> one) throws IOException {
        List<T> all = new ArrayList<>();
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            all.add(one.read(in));
        }
        return List.copyOf(all);
    }

    private String text() throws IOException {
        return (String) pool.next(in);
    }

    /** The types of a descriptor in their order, spelled as {@link Class#getTypeName()} does. */
    static List<String> typesIn(String descriptor) {
        return TYPE.matcher(descriptor)
                .results()
                .map(type -> (type.group(2) != null ? type.group(2).replace('/', '.') : PRIMITIVES.get(type.group(3)))
                        + "[]".repeat(type.group(1).length()))
                .toList();
    }
}
