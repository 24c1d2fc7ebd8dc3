package io.holdfast.internal.model;

import java.util.List;

/**
 * A bridge method that sends the calls of an inherited method to one that only overloads it.
 *
 * @param from the parameter types of the inherited method
 * @param to those of the overload
 */
public record FalseBridge(String name, List<String> from, List<String> to) {}
