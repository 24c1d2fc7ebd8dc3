package io.holdfast.weave.internal;

import io.holdfast.check.internal.ClassFile;
import java.util.List;

/** A class as it is to be written, with the closure classes that its around advice needs. */
record WovenClass(ClassFile file, List<ClassFile> closures) {
    static WovenClass unchanged(ClassFile file) {
        return new WovenClass(file, List.of());
    }
}
