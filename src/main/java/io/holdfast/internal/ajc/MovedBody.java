package io.holdfast.internal.ajc;

/**
 * Lets Holdfast's weaver give an advised method and the one that holds its body the same name. The second takes two more
 * parameters, a null of this type and a {@code byte}.
 *
 * <p>That method is not synthetic, so libraries see it. With only this parameter, they would take the body of
 * {@code setDone()} for a setter, and Groovy would run the body of {@code find()} for a call of {@code find(null)}.
 */
public interface MovedBody {}
