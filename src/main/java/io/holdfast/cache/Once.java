package io.holdfast.cache;

import io.holdfast.cache.internal.CacheRules;
import io.holdfast.internal.hidden.KeepsState;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a method once: per object, or per class if the method is static. It may be void and may have parameters.
 *
 * <pre>{@code
 * class Session {
 *     final List<String> log = new ArrayList<>();
 *
 *     @Once
 *     void close(String reason) { log.add(reason); }
 * }
 *
 * Session session = new Session();
 * session.close("timeout");
 * session.close("logout");
 * session.log; // => [timeout]
 * }</pre>
 *
 * <p>Once a call has returned normally, later calls return its result without running the body, whatever their
 * arguments are. Threads, exceptions, recursion and overrides are treated as for {@link Lazy}. {@link Caches} never
 * makes the method run again, and neither does the failure of a future that it has returned.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(CacheRules.class)
@KeepsState
public @interface Once {}
