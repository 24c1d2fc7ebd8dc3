package io.holdfast.freeze.internal;

import io.holdfast.freeze.LazyInit;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.ClassFiles;

/**
 * The rules of freezing, for the advice that lets a getter fill a {@link LazyInit} field. That advice belongs on fewer
 * fields than the rest.
 */
final class LazyInitRules extends FreezeRules {
    @Override
    public boolean mayAdvise(FieldModel field, boolean write, TypeModel named) {
        return super.mayAdvise(field, write, named) && (isLazy(field) || mayHideErrorPronesAnnotation(field.owner()));
    }

    /** Reflection leaves out an annotation whose jar is absent, and Error Prone's often is at run time. */
    private static boolean mayHideErrorPronesAnnotation(TypeModel owner) {
        if (!(owner instanceof ReflectedType) || owner.resolve(ERROR_PRONE_LAZY_INIT) != null) {
            return false;
        }
        byte[] file = ClassFiles.likeliest(ReflectedType.reflect(owner));
        return file == null || ClassFiles.mentions(file, ERROR_PRONE_LAZY_INIT.replace('.', '/'));
    }
}
