package io.holdfast.internal.joinpoint;

import io.holdfast.internal.known.KnownPoint;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import java.util.function.Predicate;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * A quick filter for the methods that have an annotation or override a method that has it. It rules out most others by
 * their name, in a few plain reads.
 *
 * <p>A pointcut cannot match overrides, so a feature advises every method of a hierarchy, and those with no rule should
 * not pay for a look-up in {@link JoinPointCache}. An override has the name of what it overrides, so this keeps a flag
 * per hash of a name: after {@code @CallSuper close()}, every method named {@code close} passes. The aspect must call
 * {@link #learn} from the static initializer of each advised class, which the JVM orders before that class's methods on
 * every thread. Flags are only ever raised, and refer to no class.
 *
 * <p>It is a record so that, kept in a static final field, its array is a constant to the JIT compiler.
 */
@SuppressWarnings("ArrayRecordComponent")
public record AnnotatedNames(Predicate<MethodModel> annotated, boolean[] seen) {
    public static final int SIZE = 4096;

    public AnnotatedNames(Predicate<MethodModel> annotated) {
        this(annotated, new boolean[SIZE]);
    }

    /** Takes note of the annotated methods of the class that holds this join point, and of its supertypes. */
    public void learn(JoinPoint.StaticPart classInitialization) {
        for (TypeModel type :
                ReflectedType.of(JoinPoints.within(classInitialization)).hierarchy()) {
            type.methods().stream().filter(annotated).forEach(method -> seen[index(method.name())] = true);
        }
    }

    /**
     * Gives false only if the method neither has the annotation nor overrides one that has. True must be confirmed,
     * because an unrelated method can have the same name or hash. It is also the answer for a null join point, whose
     * class still waits for a supertype's initializer.
     */
    public boolean mayInclude(JoinPoint.@Nullable StaticPart execution) {
        // A class with facts never calls learn. Its callers have ruled the other methods out by those facts.
        return execution == null || KnownPoint.hasFacts(execution) || seen[index(JoinPoints.simpleName(execution))];
    }

    /**
     * A hash of the name, below {@link #SIZE}. {@code String.hashCode} has a loop, which would keep the JIT compiler
     * from computing it just once for all the advice on a method.
     */
    public static int index(String name) {
        int length = name.length();
        return ((length << 9) ^ (name.charAt(length >> 1) << 5) ^ name.charAt(length - 1)) & (SIZE - 1);
    }
}
