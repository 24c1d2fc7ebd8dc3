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
 * Computes a method's result at the first call and keeps it: per object, or per class if the method is static. The
 * method must have a result and no parameters.
 *
 * <pre>{@code
 * class Parser {
 *     @Lazy
 *     Set<String> keywords() { return new HashSet<>(List.of("if", "else")); }
 * }
 *
 * Parser parser = new Parser();
 * parser.keywords() == parser.keywords(); // => true
 * }</pre>
 *
 * <p>{@code null} is cached like any other result. An exception reaches the caller and is not cached, so the next call
 * computes again. The same goes for a {@link java.util.concurrent.Future} or a
 * {@link java.util.concurrent.CompletionStage} that fails or is cancelled, at once or later: it is cached only until then.
 *
 * <p>While one thread computes the result, other threads that call the method wait for it. An interrupt does not end
 * that wait, and the thread's interrupt flag stays set. The cache holds no lock during the computation, so the object's
 * other methods, lazy ones too, can run in parallel. Lazy methods must not call each other in a cycle: a call that
 * would wait for its own result throws {@link io.holdfast.ViolationException}, even if the cycle spans several threads.
 *
 * <p>An override does not inherit the annotation. If you annotate the override too, it caches a separate result.
 *
 * @see Caches#invalidate(Object)
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(CacheRules.class)
@KeepsState
public @interface Lazy {}
