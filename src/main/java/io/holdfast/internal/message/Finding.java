package io.holdfast.internal.message;

import io.holdfast.internal.model.Element;

/** A misuse or a warning, and the declaration to report it at. */
public record Finding(Rule rule, Element element, String message) {}
