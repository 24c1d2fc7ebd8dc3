/** What the weaver and its shortcuts both need to change a class: moving code, writing bytes, and verifying them. */
@NullMarked
package io.holdfast.tool.rewrite;

import org.jspecify.annotations.NullMarked;
