/**
 * Tells a JUnit Platform run about unwoven classes. Not API.
 *
 * <p>This package and its service file ship in the jar with the classifier {@code junit}, and must stay out of the main
 * jar. {@code ServiceLoader} loads the class that a service file names even from a named module. That fails with an
 * {@code IllegalAccessError} where Holdfast is on the module path and JUnit on the class path, as Maven has them for a
 * modular project. Nor can the module say {@code provides}, for then Java 17 would not resolve it without JUnit.
 */
@NullMarked
package io.holdfast.junit.internal;

import org.jspecify.annotations.NullMarked;
