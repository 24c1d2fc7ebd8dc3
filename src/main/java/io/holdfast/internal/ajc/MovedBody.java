package io.holdfast.internal.ajc;

/**
 * The type of the last parameter, always null, of a method that holds the body of an advised one. It lets Holdfast's weaver
 * give both the same name.
 */
public interface MovedBody {}
