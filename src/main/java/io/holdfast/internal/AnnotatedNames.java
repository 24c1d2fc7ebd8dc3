package io.holdfast.internal;

import io.holdfast.internal.model.Inheritance;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.ReflectedType;
import java.lang.annotation.Annotation;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * Rules out, in a few plain reads, most methods that neither have an annotation nor override a method that has it.
 *
 * <p>A pointcut cannot match overrides, so a feature advises every method of a hierarchy, and those with no rule should
 * not pay for a look-up in {@link Sites}. An override has the name of what it overrides, so this keeps a flag per hash of
 * a name. The aspect must call {@link #learn} from the static initializer of each advised class, which the JVM orders
 * before that class's methods on every thread. Flags are only ever raised, and refer to no class.
 */
public final class AnnotatedNames {
    private static final int SIZE = 4096;

    private final Class<? extends Annotation> annotation;
    private final boolean[] seen = new boolean[SIZE];

    public AnnotatedNames(Class<? extends Annotation> annotation) {
        this.annotation = annotation;
    }

    /** Takes note of the annotated methods of the class that holds this join point, and of its supertypes. */
    public void learn(JoinPoint.StaticPart classInitialization) {
        for (MethodModel method :
                Inheritance.annotated(ReflectedType.of(JoinPoints.within(classInitialization)), annotation)) {
            seen[index(method.name())] = true;
        }
    }

    /** False is certain and true is not. A join point is null while its class still waits for a supertype's initializer. */
    public boolean mayInclude(JoinPoint.@Nullable StaticPart execution) {
        return execution == null || seen[index(execution.getSignature().getName())];
    }

    private static int index(String name) {
        return name.hashCode() & (SIZE - 1);
    }
}
