package io.holdfast.internal.ajc;

/**
 * The type of the last parameter, always null, of a method that holds the body of an advised one. It lets Holdfast's weaver
 * give both the same name. Such a method is not synthetic, so Holdfast's own models know it by this type.
 */
public interface MovedBody {}
