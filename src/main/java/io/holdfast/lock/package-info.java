/**
 * Classes that are made thread-safe by a read-write lock, with no locking code in their methods.
 *
 * <p>Start with {@link io.holdfast.lock.Guarded}. It gives each object of a class a hidden lock, which the object's
 * non-private instance methods hold while they run. By default a method holds the lock <em>exclusively</em>, so no
 * other thread holds it at the same time. A method marked {@link io.holdfast.lock.Reads} holds it <em>shared</em>:
 * several threads can run such methods at once, but none of them may assign the object's fields.
 *
 * <p>Another thread can change the object between two of your calls. {@link io.holdfast.lock.Locks} holds the lock
 * across several calls, for example to check a balance and then withdraw from it. It also lets a thread wait until
 * another has changed the object.
 */
@NullMarked
package io.holdfast.lock;

import org.jspecify.annotations.NullMarked;
