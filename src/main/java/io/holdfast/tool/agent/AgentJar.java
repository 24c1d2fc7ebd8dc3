package io.holdfast.tool.agent;

import io.holdfast.internal.Woven;
import io.holdfast.tool.classfile.ClassFile;
import java.io.File;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * Takes the agent's jar off the application's class path, where the JVM has put it. Its ASM, AspectJ and Holdfast would
 * otherwise win over those in a child loader, such as that of a Spring Boot jar, and Spring Boot would configure itself
 * for AspectJ. The JDK has no API for this, so it changes a private list of the class loader.
 */
final class AgentJar {
    private final Object classPath;
    private final List<Object> entries;
    private @Nullable Object hidden;

    private AgentJar(Object classPath, List<Object> entries) {
        this.classPath = classPath;
        this.entries = entries;
    }

    static AgentJar hide(URL jar, ClassLoader application) {
        try {
            Object classPath = field(Class.forName("jdk.internal.loader.BuiltinClassLoader"), "ucp", application);
            @SuppressWarnings("unchecked")
            List<Object> entries = (List<Object>) field(classPath.getClass(), "loaders", classPath);
            AgentJar agentJar = new AgentJar(classPath, entries);
            if (!isNamedByUser(new File(jar.toURI()))) {
                agentJar.remove(jar);
            }
            return agentJar;
        } catch (ReflectiveOperationException | URISyntaxException | RuntimeException e) {
            System.err.println("warning: Holdfast's agent cannot take its jar off this JVM's class path (" + e
                    + "). It weaves as usual, but the application can see the agent's ASM and AspectJ.");
            return new AgentJar(new Object(), new ArrayList<>());
        }
    }

    /** Puts the jar back if a class that is being woven would find no other Holdfast or no other AspectJ. */
    void lendTo(ClassLoader loader) {
        if (Stream.of(Woven.class, JoinPoint.class)
                .anyMatch(type -> loader.getResource(type.getName().replace('.', '/') + ClassFile.SUFFIX) == null)) {
            synchronized (classPath) {
                if (hidden != null) {
                    entries.add(hidden);
                    hidden = null;
                }
            }
        }
    }

    private void remove(URL jar) throws ReflectiveOperationException {
        Method baseUrl =
                Class.forName("jdk.internal.loader.URLClassPath$Loader").getDeclaredMethod("getBaseURL");
        baseUrl.setAccessible(true);
        synchronized (classPath) {
            for (Object entry : entries) {
                if (String.valueOf(baseUrl.invoke(entry)).equals("jar:" + jar + "!/")) {
                    hidden = entry;
                }
            }
            entries.remove(hidden);
        }
    }

    private static boolean isNamedByUser(File jar) {
        return Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
                .anyMatch(entry -> new File(entry).getName().equals(jar.getName()));
    }

    private static Object field(Class<?> owner, String name, Object target) throws ReflectiveOperationException {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        return field.get(target);
    }
}
