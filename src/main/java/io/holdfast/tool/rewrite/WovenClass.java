package io.holdfast.tool.rewrite;

import io.holdfast.tool.classfile.ClassFile;
import java.util.List;

/** A class as it is to be written, with the closure classes that its around advice needs. */
public record WovenClass(ClassFile file, List<ClassFile> closures) {
    public static WovenClass unchanged(ClassFile file) {
        return new WovenClass(file, List.of());
    }
}
