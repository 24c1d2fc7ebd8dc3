package io.holdfast.freeze.internal.collection;

import io.holdfast.internal.reflect.ClassCache;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shows what one of the JDK's serializable objects holds, which reflection may not read.
 *
 * <p>Serialization offers each object to {@link #replaceObject} before it writes it. This stream notes the objects that
 * the first one refers to, and has null written in their place, so it goes no deeper.
 */
public final class SerialForm extends ObjectOutputStream {
    private static final ClassCache<Boolean> WRAPPERS = new ClassCache<>(type -> KnownTypes.isJdk(type)
            && type.getNestHost() == Collections.class
            && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))
            && Serializable.class.isAssignableFrom(type)
            && !KnownTypes.isFixed(type));

    private final List<Object> met = new ArrayList<>();

    private SerialForm() throws IOException {
        super(OutputStream.nullOutputStream());
        enableReplaceObject(true);
    }

    /**
     * The objects in the fields, in the order of the fields' names. A lambda shows as what it has captured, and
     * another object with {@code writeReplace} as its replacement. Gives null if they cannot be seen.
     */
    public static @Nullable List<Object> partsOf(Object object) {
        if (!(object instanceof Serializable)) {
            return null;
        }
        try (SerialForm stream = new SerialForm()) {
            stream.writeObject(object);
            boolean isLambda = stream.met.get(0) instanceof SerializedLambda;
            return stream.met.stream()
                    .skip(isLambda ? 0 : 1)
                    .flatMap(part -> part instanceof SerializedLambda lambda ? capturedBy(lambda) : Stream.of(part))
                    .toList();
        } catch (IOException | RuntimeException fromWriteReplace) {
            return null;
        }
    }

    /** What a wrapper from {@link Collections} wraps. Gives null for any other object, and if it cannot be seen. */
    public static @Nullable Object wrappedBy(Object object) {
        List<Object> parts = isWrapper(object) ? partsOf(object) : null;
        return parts == null || parts.isEmpty() ? null : parts.get(0);
    }

    public static boolean isWrapper(Object object) {
        return WRAPPERS.get(object.getClass());
    }

    private static Stream<Object> capturedBy(SerializedLambda lambda) {
        return IntStream.range(0, lambda.getCapturedArgCount())
                .mapToObj(lambda::getCapturedArg)
                .filter(Objects::nonNull);
    }

    @Override
    protected @Nullable Object replaceObject(Object object) {
        met.add(object);
        return met.size() == 1 && !(object instanceof SerializedLambda) ? object : null;
    }
}
