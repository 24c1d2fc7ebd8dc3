/** Types and members as data. The same rules judge a model of a loaded class and one of a class file. */
@NullMarked
package io.holdfast.internal.model;

import org.jspecify.annotations.NullMarked;
