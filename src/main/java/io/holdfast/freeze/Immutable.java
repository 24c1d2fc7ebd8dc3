package io.holdfast.freeze;

import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Freezes each object of a class and its subclasses, as {@link Freezable#freeze()} does, as soon as the object has been
 * constructed.
 *
 * <pre>{@code
 * @Immutable
 * class Playlist {
 *     List<String> songs = new ArrayList<>();
 *
 *     Playlist(String first) { songs.add(first); }
 * }
 *
 * Playlist playlist = new Playlist("Intro");
 * playlist.songs.add("Outro"); // throws UnsupportedOperationException
 * playlist.songs = List.of(); // throws FrozenException
 * }</pre>
 *
 * <p>The object is frozen when the outermost constructor, the one that {@code new} called, returns. If it then holds a
 * value that cannot be made read-only, {@code new} throws {@link io.holdfast.MisuseException}. Clones and deserialized
 * copies refuse writes too.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Feature(FreezeRules.class)
public @interface Immutable {}
