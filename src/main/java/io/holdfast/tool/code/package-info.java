/**
 * Models a class file's declarations as the features' rules see them, and follows the flow of its instructions.
 *
 * <p>{@link io.holdfast.tool.code.ClassCode} is a class's code as it is now, with advice between the user's instructions.
 * {@link io.holdfast.tool.code.CompiledCode} is the same code as the compiler left it.
 */
@NullMarked
package io.holdfast.tool.code;

import org.jspecify.annotations.NullMarked;
