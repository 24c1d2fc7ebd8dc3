package io.holdfast.field.internal;

import io.holdfast.field.AccessorOnly;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.Code;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import java.util.Objects;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.Signature;
import org.aspectj.lang.reflect.ConstructorSignature;
import org.aspectj.lang.reflect.FieldSignature;
import org.aspectj.lang.reflect.InitializerSignature;
import org.aspectj.lang.reflect.MethodSignature;

/** One place where an {@link AccessorOnly} field is read or written. */
final class AccessorOnlyUse {
    private static final JoinPointCache<AccessorOnlyUse> SITES = new JoinPointCache<>(AccessorOnlyUse::new);

    private final FieldModel field;

    // A thread that misses the update only judges once more.
    private boolean allowed;

    private AccessorOnlyUse(JoinPoint.StaticPart access) {
        this.field =
                Objects.requireNonNull(ReflectedType.model(JoinPoints.advisedField(access, new AccessorOnlyRules())));
    }

    static void verify(JoinPoint.StaticPart access, JoinPoint.StaticPart enclosing) {
        AccessorOnlyUse use = SITES.get(access);
        if (!use.allowed) {
            if (!AccessorOnlyRules.allows(use.field, code(enclosing))) {
                throw AccessorOnlyRules.OUTSIDE.misuse(use.field, AccessorOnlyRules.accessorsOf(use.field));
            }
            use.allowed = true;
        }
    }

    private static Code code(JoinPoint.StaticPart enclosing) {
        TypeModel type = ReflectedType.of(JoinPoints.within(enclosing));
        Signature signature = JoinPoints.ready(enclosing).getSignature();
        // Nothing encloses the code before super(...) or this(...), so there ajc gives the access itself.
        if (signature instanceof ConstructorSignature || signature instanceof FieldSignature) {
            // All constructors have the same rights.
            return Code.of(type.constructors().get(0));
        }
        if (signature instanceof InitializerSignature) {
            return Code.staticInitializer(type);
        }
        MethodModel method = signature instanceof MethodSignature ? JoinPoints.methodModel(enclosing) : null;
        return method == null ? Code.lambda(type) : Code.of(method);
    }
}
