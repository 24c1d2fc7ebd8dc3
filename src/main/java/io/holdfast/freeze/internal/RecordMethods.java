package io.holdfast.freeze.internal;

import io.holdfast.internal.model.ConstantPool;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.ClassFiles;
import io.holdfast.internal.reflect.Throwables;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.runtime.ObjectMethods;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the generated {@code equals}, {@code hashCode} and {@code toString} of a frozen record.
 *
 * <p>Those read the fields through method handles, past the {@link FrozenViews}, and would show a change made through a
 * reference from before the freeze. The JDK builds them again here, on handles that read the views. A method that the
 * user wrote needs none of this, because its reads are woven.
 */
final class RecordMethods {
    private static final Set<String> NAMES = Set.of("equals", "hashCode", "toString");

    private static final ClassCache<Map<String, MethodHandle>> GENERATED = new ClassCache<>(RecordMethods::generatedIn);

    private RecordMethods() {}

    /** Tells whether this method of the record would read past a view of its own, or of the other object's. */
    static boolean isNeeded(String method, Object record, @Nullable Object other) {
        boolean hasViews = FrozenViews.existFor(record)
                || (other != null && other.getClass() == record.getClass() && FrozenViews.existFor(other));
        return hasViews && GENERATED.get(record.getClass()).containsKey(method);
    }

    /** The first argument is the record. */
    static Object call(String method, @Nullable Object... arguments) {
        Class<?> type = Objects.requireNonNull(arguments[0]).getClass();
        try {
            return (Object)
                    Objects.requireNonNull(GENERATED.get(type).get(method)).invokeExact(arguments);
        } catch (Throwable fromAComponent) {
            throw Throwables.rethrow(fromAComponent);
        }
    }

    private static Map<String, MethodHandle> generatedIn(Class<?> type) {
        Map<String, MethodHandle> methods = new HashMap<>();
        // A compiler gives each method that it generates for a record one invokedynamic call, of the method's name.
        for (String name :
                ClassFiles.read(type, in -> new ConstantPool(in).dynamicCalls()).orElse(Set.of())) {
            if (NAMES.contains(name)) {
                methods.put(name, build(type, name));
            }
        }
        return methods;
    }

    private static MethodHandle build(Class<?> type, String method) {
        List<FieldInfo> fields = ClassShape.of(type).fields;
        String names = fields.stream().map(info -> info.field.getName()).collect(Collectors.joining(";"));
        try {
            MethodHandles.Lookup lookup = MethodHandles.lookup();
            MethodHandle read = lookup.findVirtual(FieldInfo.class, "readSteadily", MethodType.genericMethodType(1));
            MethodHandle[] getters = fields.stream()
                    .map(info -> read.bindTo(info).asType(MethodType.methodType(info.field.getType(), type)))
                    .toArray(MethodHandle[]::new);
            MethodHandle built =
                    (MethodHandle) ObjectMethods.bootstrap(lookup, method, MethodHandle.class, type, names, getters);
            return built.asType(built.type().generic())
                    .asSpreader(Object[].class, built.type().parameterCount());
        } catch (Throwable e) {
            throw new LinkageError("Cannot build " + type.getName() + "." + method, e);
        }
    }
}
