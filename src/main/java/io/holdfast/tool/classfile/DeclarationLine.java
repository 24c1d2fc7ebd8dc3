package io.holdfast.tool.classfile;

import org.objectweb.asm.Attribute;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Label;
import org.objectweb.asm.tree.MethodNode;

/** The attribute in which ajc, unlike javac, records the line that declares a method. */
public final class DeclarationLine extends Attribute {
    private final int line;

    DeclarationLine(int line) {
        super("org.aspectj.weaver.MethodDeclarationLineNumber");
        this.line = line;
    }

    /** Gives 0 if the method has no such attribute. */
    public static int of(MethodNode method) {
        if (method.attrs != null) {
            for (Attribute attribute : method.attrs) {
                if (attribute instanceof DeclarationLine declaration) {
                    return declaration.line;
                }
            }
        }
        return 0;
    }

    @Override
    protected Attribute read(ClassReader reader, int offset, int length, char[] buffer, int code, Label[] labels) {
        return new DeclarationLine(reader.readInt(offset));
    }
}
