package io.holdfast.inherit;

import io.holdfast.inherit.internal.RequiresConstructorRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes every concrete subclass of a class or interface, direct or indirect, declare a non-private constructor with
 * these parameters, so that {@link Class#getDeclaredConstructor} finds it. The annotated type itself need not declare
 * one.
 *
 * <pre>{@code
 * @RequiresConstructor(String.class)
 * interface Command {}
 *
 * record Open(String file) implements Command {}
 *
 * Class<? extends Command> type = Open.class;
 * type.getDeclaredConstructor(String.class).newInstance("notes.txt"); // => Open[file=notes.txt]
 * }</pre>
 *
 * <p>On a constructor, the annotation lists no types, and asks for that constructor's parameters. A type variable among
 * them stands for what the subclass binds it to: {@code Source(T row)} asks a subclass of {@code Source<String>} for a
 * constructor that takes a {@code String}.
 *
 * <p>The checker reports a class that lacks the constructor, and constructing that class throws
 * {@link io.holdfast.MisuseException}. The rule applies to anonymous classes too. Lambdas and proxies, whose classes
 * are generated at run time, are exempt.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.CONSTRUCTOR})
@Repeatable(RequiresConstructor.List.class)
@Feature(RequiresConstructorRules.class)
public @interface RequiresConstructor {
    /** The exact, erased parameter types, in order. An empty list requires a constructor without parameters. */
    Class<?>[] value() default {};

    /** Holds a repeated {@link RequiresConstructor}. The compiler writes it. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @Feature(RequiresConstructorRules.class)
    @interface List {
        /** The required constructors. */
        RequiresConstructor[] value();
    }
}
