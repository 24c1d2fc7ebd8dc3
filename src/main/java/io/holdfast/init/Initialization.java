package io.holdfast.init;

import io.holdfast.init.internal.InitProgress;
import io.holdfast.init.internal.InitRules;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.state.States;
import java.util.List;

/** Questions about initialization. */
public final class Initialization {
    private Initialization() {}

    /**
     * Tells whether an {@link Initializer} has returned normally. Inside the first one the answer is still false.
     *
     * @param objectOrClass the object, or the class for static initializers
     * @throws io.holdfast.MisuseException if it has no initializer of that kind
     * @throws io.holdfast.NotWovenException if the class was not woven
     */
    public static boolean isDone(Object objectOrClass) {
        Object subject = States.subject(objectOrClass);
        TypeModel type = ReflectedType.of(States.classOf(subject));
        boolean ofClass = subject instanceof Class;
        List<MethodModel> initializers = InitRules.initializers(type, ofClass);
        if (initializers.isEmpty()) {
            throw InitRules.NOTHING_TO_ASK.misuse(type, ofClass ? "static" : "instance");
        }
        return States.has(
                ofClass ? loaded(ReflectedType.reflect(initializers.get(0).owner())) : subject, InitProgress.DONE);
    }

    /** A class literal runs no static block, and one may call the initializer. */
    private static Class<?> loaded(Class<?> type) {
        try {
            return Class.forName(type.getName(), true, type.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
