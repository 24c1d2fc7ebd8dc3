/**
 * Methods that may be called only after an initialization call, such as {@code connect()} or {@code start()}. A call
 * that comes too early fails with a message that names the method to call first, and you write no flag and no check.
 *
 * <p>Start by marking the method that sets the object up with {@link io.holdfast.init.Initializer}. In this package an
 * <em>initializer</em> is such a method, and not one of Java's initializer blocks. The object is <em>initialized</em>
 * once an initializer has returned normally. A static initializer method initializes its class in the same way.
 *
 * <p>Then mark the methods that depend on it, or the whole class, with {@link io.holdfast.init.RequiresInit}. Until the
 * object is initialized, they throw {@link io.holdfast.init.NotInitializedException}.
 * {@link io.holdfast.init.Initialization} tells you whether it is.
 */
@NullMarked
package io.holdfast.init;

import org.jspecify.annotations.NullMarked;
