package io.holdfast.internal.verify;

import io.holdfast.internal.model.AspectList;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks {@code -javaagent:aspectjweaver.jar} about its configuration. That jar is no dependency, hence the reflection. */
final class AspectjAgent {
    private static final String PACKAGE = "org.aspectj.weaver.loadtime.";

    /** Empty unless the agent runs. */
    private static final List<String> OWN_ASPECTS = isRunning() ? ownAspects() : List.of();

    private AspectjAgent() {}

    /**
     * Those of Holdfast's aspects that the agent leaves out for a class loader, if it applies others of them. If it
     * applies none, any advice in a class was put there by a build.
     */
    static List<String> missingAspects(@Nullable ClassLoader loader) {
        if (OWN_ASPECTS.isEmpty() || loader == null) {
            return List.of();
        }
        Set<String> applied = aspectsFor(loader);
        List<String> missing =
                OWN_ASPECTS.stream().filter(name -> !applied.contains(name)).toList();
        return missing.size() == OWN_ASPECTS.size() ? List.of() : missing;
    }

    private static Set<String> aspectsFor(ClassLoader loader) {
        try {
            Class<?> weaver = agentClass("Aj");
            String names = (String) weaver.getMethod("getNamespace", ClassLoader.class)
                    .invoke(weaver.getConstructor().newInstance(), loader);
            return Set.copyOf(List.of(names.split(";", -1)));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("AspectJ's agent does not tell which aspects it applies. Use version 1.9.27.", e);
        }
    }

    private static boolean isRunning() {
        try {
            agentClass("Agent").getMethod("getInstrumentation").invoke(null);
            return true;
        } catch (ClassNotFoundException | NoClassDefFoundError | InvocationTargetException notStarted) {
            // The jar is absent, or it is only a library, as it is for Spring AOP.
            return false;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("AspectJ's agent does not tell whether it runs. Use version 1.9.27.", e);
        }
    }

    private static Class<?> agentClass(String simpleName) throws ClassNotFoundException {
        return Class.forName(PACKAGE + simpleName, true, ClassLoader.getSystemClassLoader());
    }

    private static List<String> ownAspects() {
        try (InputStream list = AspectjAgent.class.getResourceAsStream("/" + AspectList.PATH)) {
            return AspectList.read(Objects.requireNonNull(list, AspectList.PATH + " is missing from Holdfast's jar."));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
