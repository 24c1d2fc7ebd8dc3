/** Types and members as data, from reflection or from class files. Not API. */
@NullMarked
package io.holdfast.internal.model;

import org.jspecify.annotations.NullMarked;
