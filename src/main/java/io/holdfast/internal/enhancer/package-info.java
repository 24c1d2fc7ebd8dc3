/**
 * Works with the bytecode enhancers of object-relational mappers. An enhancer gives each persistent field a getter and a
 * setter, and puts calls of them in the place of the field's uses. The mapper saves only what has passed that setter.
 */
@NullMarked
package io.holdfast.internal.enhancer;

import org.jspecify.annotations.NullMarked;
