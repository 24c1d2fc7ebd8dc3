package io.holdfast.lock;

import io.holdfast.internal.rule.Feature;
import io.holdfast.lock.internal.LockRules;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a method of a {@link Guarded} class run without taking the object's lock. Put it on a method that blocks or is slow,
 * and that uses only thread-safe fields and the object's other methods.
 *
 * <pre>{@code
 * @Guarded
 * class Inbox {
 *     private final BlockingQueue<String> letters = new LinkedBlockingQueue<>();
 *
 *     void put(String letter) { letters.add(letter); }
 *
 *     @Unguarded
 *     String take() throws InterruptedException { return letters.take(); }
 * }
 *
 * Inbox inbox = new Inbox();
 * CompletableFuture.runAsync(() -> inbox.put("hello"));
 * inbox.take(); // => hello
 * }</pre>
 *
 * <p>The method does not release a lock that its caller holds, and a field write without the lock is refused here as
 * anywhere else. An override does not inherit the annotation.
 *
 * <p>On a method of an interface, or of a class that is not {@code @Guarded}, the annotation says that a {@code @Guarded}
 * class may inherit the method as it is.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(LockRules.class)
public @interface Unguarded {}
