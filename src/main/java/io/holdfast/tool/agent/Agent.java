package io.holdfast.tool.agent;

import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.rewrite.Refusal;
import io.holdfast.tool.rewrite.WovenClass;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Method;
import java.net.URL;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Is shown each class that the JVM loads, and gives it back as it is, woven or refused. */
public final class Agent implements ClassFileTransformer {
    /** The JVM ignores an exception from a transformer, and loads the class as it is. It does reject these bytes. */
    private static final byte[] NO_CLASS = new byte[Long.BYTES];

    private final Map<ClassLoader, LoaderWeaver> weavers = new WeakHashMap<>();
    private final AgentJar jar;

    private Agent(AgentJar jar) {
        this.jar = jar;
    }

    /** The {@link Launcher} calls this by name, with the loader to which the JVM has added the agent's jar. */
    public static void start(Instrumentation instrumentation, URL jar, ClassLoader application) {
        // Only the agent's own classes gain this access. The application's are in another module.
        Set<Module> own = Set.of(Agent.class.getModule());
        instrumentation.redefineModule(
                Object.class.getModule(),
                Set.of(),
                Map.of(),
                Map.of("java.lang", own, "jdk.internal.loader", own),
                Set.of(),
                Map.of());
        instrumentation.addTransformer(new Agent(AgentJar.hide(jar, application)));
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        if (loader == null
                || loader == ClassLoader.getPlatformClassLoader()
                || loader == Agent.class.getClassLoader()) {
            return null;
        }
        String shown = Objects.requireNonNullElse(name, "a class");
        try {
            return weave(shown, bytes, loader, redefined != null, domain);
        } catch (Throwable failure) {
            String reason = failure instanceof ToolException
                    ? String.valueOf(failure.getMessage())
                    : "Holdfast's agent failed on it (" + failure + "). Weave it in the build instead.";
            System.err.println(Refusal.message(shown, reason));
            return NO_CLASS;
        }
    }

    private byte @Nullable [] weave(
            String name, byte[] bytes, ClassLoader loader, boolean swapped, @Nullable ProtectionDomain domain)
            throws ReflectiveOperationException {
        Outcome outcome = weaverOf(loader, swapped).load(name, bytes);
        if (outcome == null) {
            return null;
        }
        jar.lendTo(loader);
        if (!outcome.objections().isEmpty()) {
            String reasons = String.join("\n", outcome.objections());
            if (swapped) {
                // A class that a debugger swaps in is not initialized again, so the swap itself has to fail.
                throw new ToolException(reasons);
            }
            // A framework may catch the exception, and go on without the class.
            System.err.println(Refusal.message(outcome.woven().file().name(), reasons));
            return Refusal.of(outcome.woven().file(), reasons).bytes();
        }
        defineClosures(outcome.woven(), loader, domain);
        return outcome.woven().file().bytes();
    }

    private LoaderWeaver weaverOf(ClassLoader loader, boolean swapped) {
        synchronized (weavers) {
            // After a swap, the IDE has compiled, so what was read of the other classes may be out of date.
            LoaderWeaver known = swapped ? weavers.remove(loader) : weavers.get(loader);
            if (known != null && !swapped) {
                return known;
            }
        }
        // This looks at the loader's class, which can load others, so no lock is held.
        LoaderWeaver made = new LoaderWeaver(new LoaderFiles(loader));
        synchronized (weavers) {
            return weavers.computeIfAbsent(loader, any -> made);
        }
    }

    private static void defineClosures(WovenClass woven, ClassLoader loader, @Nullable ProtectionDomain domain)
            throws ReflectiveOperationException {
        for (ClassFile closure : woven.closures()) {
            Method define = ClassLoader.class.getDeclaredMethod(
                    "defineClass", String.class, byte[].class, int.class, int.class, ProtectionDomain.class);
            define.setAccessible(true);
            define.invoke(
                    loader, ClassFile.binaryName(closure.name()), closure.bytes(), 0, closure.bytes().length, domain);
        }
    }
}
