package io.holdfast.internal.joinpoint;

import io.holdfast.internal.known.KnownPoint;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.TypeModel;
import java.util.function.Predicate;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * Rules out, in a few plain reads, most methods that neither have an annotation nor override a method that has it.
 *
 * <p>A pointcut cannot match overrides, so a feature advises every method of a hierarchy, and those with no rule should
 * not pay for a look-up in {@link JoinPointCache}. An override has the name of what it overrides, so this keeps a flag per hash of
 * a name. The aspect must call {@link #learn} from the static initializer of each advised class, which the JVM orders
 * before that class's methods on every thread. Flags are only ever raised, and refer to no class.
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

    /** False is certain and true is not. A join point is null while its class still waits for a supertype's initializer. */
    public boolean mayInclude(JoinPoint.@Nullable StaticPart execution) {
        // A class with facts has no need to learn, and its facts have ruled the other methods out.
        return execution == null || KnownPoint.hasFacts(execution) || seen[index(JoinPoints.simpleName(execution))];
    }

    /**
     * A hash below {@link #SIZE}. Not {@code hashCode}, whose loop keeps the JIT compiler from sharing one result among
     * a method's advice.
     */
    public static int index(String name) {
        int length = name.length();
        return ((length << 9) ^ (name.charAt(length >> 1) << 5) ^ name.charAt(length - 1)) & (SIZE - 1);
    }
}
