/** Reads folders, jars and class files, for the checker and the weaver alike. */
@NullMarked
package io.holdfast.tool.classfile;

import org.jspecify.annotations.NullMarked;
