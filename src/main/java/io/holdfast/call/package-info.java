/**
 * Code that runs around a method call, or in place of it. It is woven into the method itself, so it needs no proxy, and
 * works on private, static and final methods and on calls from the same object.
 *
 * <p>An <em>interceptor</em> is a class that wraps calls, for example to log, retry or authorize them. Start by
 * implementing {@link io.holdfast.call.Interceptor}, and name your class in {@link io.holdfast.call.Intercept} on a
 * method or a type. At each call the interceptor gets an {@link io.holdfast.call.Invocation}, which describes the call.
 * To <em>proceed</em> is to let the call go on, to the next interceptor or to the method's body.
 *
 * <p>Holdfast creates the interceptor. One that needs something from the application, such as a repository, implements
 * {@link io.holdfast.call.SuppliedInterceptor}, and the application supplies its instance.
 *
 * <p>{@link io.holdfast.call.Meta} gives a method <em>metadata</em>: keys and values that its interceptors read as
 * their settings, and that a subclass can replace.
 *
 * <p>{@link io.holdfast.call.Redirect} needs no interceptor. While a condition is true, it sends a call to another
 * method of the same object.
 */
@NullMarked
package io.holdfast.call;

import org.jspecify.annotations.NullMarked;
