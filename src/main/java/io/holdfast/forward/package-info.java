/**
 * Makes existing references follow when two objects are merged. Suppose that two objects turn out to stand for the same
 * customer. You can keep one of them without finding and replacing every reference to the other.
 *
 * <p>Start with {@link io.holdfast.forward.Forwardable}. After {@code duplicate.forwardTo(survivor)}, the duplicate is
 * <em>forwarded</em>: its method calls and field accesses act on the other object, the <em>survivor</em>. The survivor
 * can be forwarded in turn, which makes a <em>chain</em>. An object that has no successor, such as a deleted customer,
 * can be <em>invalidated</em> instead, so that every later use of it throws.
 *
 * <p>{@link io.holdfast.forward.Forwarding} finds an object's survivor, and tells whether the object is still valid.
 */
@NullMarked
package io.holdfast.forward;

import org.jspecify.annotations.NullMarked;
