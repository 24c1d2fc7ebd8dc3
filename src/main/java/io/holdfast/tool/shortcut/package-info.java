/**
 * The weaver's last step, which makes a woven class faster and could be left out. A shortcut copies the aspects' code, or
 * gives their logic an answer that it could also work out while running. It never changes a result.
 */
@NullMarked
package io.holdfast.tool.shortcut;

import org.jspecify.annotations.NullMarked;
