package io.holdfast.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * The piece of source that holds an instruction, wherever a compiler or weaving has moved it since.
 *
 * @param method the method or constructor, for {@link Kind#METHOD} only
 */
public record Code(TypeModel type, Kind kind, @Nullable MethodModel method) {
    /** What sort of body it is. */
    public enum Kind {
        /** A method or a constructor. Instance initializers are part of the constructors. */
        METHOD,
        STATIC_INITIALIZER,
        LAMBDA
    }

    public static Code of(MethodModel methodOrConstructor) {
        return new Code(methodOrConstructor.owner(), Kind.METHOD, methodOrConstructor);
    }

    public static Code staticInitializer(TypeModel type) {
        return new Code(type, Kind.STATIC_INITIALIZER, null);
    }

    public static Code lambda(TypeModel type) {
        return new Code(type, Kind.LAMBDA, null);
    }
}
