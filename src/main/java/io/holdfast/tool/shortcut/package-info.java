/**
 * The weaver's last step, which makes a woven class faster and could be left out. A shortcut copies the aspects' code,
 * or gives their logic an answer that it could also work out while running. It never changes a result.
 *
 * <p>{@link Shortcuts} is the entry point, and {@code Shortening} lists the shortcuts in their order. {@link Survey}
 * and {@code Knowledge} work out the facts that a class hands to the run time. {@code LibraryMember} lists the members
 * of the run time that the shortcuts name.
 */
@NullMarked
package io.holdfast.tool.shortcut;

import org.jspecify.annotations.NullMarked;
