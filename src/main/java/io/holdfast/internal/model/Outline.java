package io.holdfast.internal.model;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What follows the constant pool in a class file, as far as the readers of code need it.
 *
 * @param name the class's internal name
 * @param fields their names
 * @param methods those that have code
 */
record Outline(String name, List<String> fields, List<Method> methods, Map<String, byte[]> attributes) {
    record Method(int access, String name, ByteBuffer code) {}

    static Outline read(DataInputStream in, ConstantPool pool) throws IOException {
        // The flags, the class and the superclass, and then the interfaces.
        in.skipNBytes(Short.BYTES);
        String name = pool.className(in.readUnsignedShort());
        in.skipNBytes(Short.BYTES);
        in.skipNBytes((long) in.readUnsignedShort() * Short.BYTES);
        List<String> fields = new ArrayList<>();
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            in.skipNBytes(Short.BYTES);
            fields.add((String) pool.next(in));
            in.skipNBytes(Short.BYTES);
            pool.attributes(in);
        }
        List<Method> methods = new ArrayList<>();
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            int access = in.readUnsignedShort();
            String method = (String) pool.next(in);
            in.skipNBytes(Short.BYTES);
            byte[] attribute = pool.attributes(in).get("Code");
            if (attribute != null) {
                methods.add(new Method(access, method, Instructions.in(attribute)));
            }
        }
        return new Outline(name, fields, methods, pool.attributes(in));
    }
}
