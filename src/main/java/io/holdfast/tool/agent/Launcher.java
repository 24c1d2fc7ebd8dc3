package io.holdfast.tool.agent;

import java.lang.instrument.Instrumentation;
import java.net.URL;
import java.net.URLClassLoader;
import org.jspecify.annotations.Nullable;

/**
 * What {@code -javaagent} starts, and the class loader of the rest of the agent. It runs in the application's class loader, which may have other versions of ASM and
 * AspectJ, so it uses nothing but the JDK. The weave jar has it in a package of its own, because the JVM would prefer the
 * copy in the application's Holdfast jar.
 */
public final class Launcher extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private Launcher(URL jar) {
        super("holdfast-agent", new URL[] {jar}, null);
    }

    public static void premain(@Nullable String options, Instrumentation instrumentation)
            throws ReflectiveOperationException {
        if (options != null && !options.isEmpty()) {
            System.err.println("error: Holdfast's agent has no options. Remove =" + options + " from -javaagent.");
            System.exit(2);
        }
        URL jar = Launcher.class.getProtectionDomain().getCodeSource().getLocation();
        ClassLoader own = new Launcher(jar);
        Class.forName("io.holdfast.tool.agent.Agent", true, own)
                .getMethod("start", Instrumentation.class, URL.class, ClassLoader.class)
                .invoke(null, instrumentation, jar, Launcher.class.getClassLoader());
    }

    /** The platform's loader comes last, because it would also hand out a Holdfast that is on the module path. */
    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try {
            return super.findClass(name);
        } catch (ClassNotFoundException notTheAgents) {
            return getPlatformClassLoader().loadClass(name);
        }
    }
}
