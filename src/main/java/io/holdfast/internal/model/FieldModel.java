package io.holdfast.internal.model;

import java.util.List;

/** A field that the user wrote. */
public final class FieldModel extends Element {
    private final TypeModel owner;
    private final String type;
    private final boolean constant;

    public FieldModel(
            TypeModel owner,
            String name,
            int modifiers,
            List<AnnotationModel> annotations,
            String type,
            boolean constant) {
        super(name, modifiers, annotations);
        this.owner = owner;
        this.type = type;
        this.constant = constant;
    }

    @Override
    public TypeModel home() {
        return owner;
    }

    public TypeModel owner() {
        return owner;
    }

    /** The erased type, as {@link Class#getTypeName()} spells it. */
    public String type() {
        return type;
    }

    /** Tells whether compilers copy the value to where it is read. Only a class file shows that. */
    public boolean isConstant() {
        return constant;
    }

    @Override
    public String toString() {
        return owner + "." + name();
    }
}
