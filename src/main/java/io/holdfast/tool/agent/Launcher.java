package io.holdfast.tool.agent;

import java.lang.instrument.Instrumentation;
import java.net.URL;
import java.net.URLClassLoader;
import org.jspecify.annotations.Nullable;

/**
 * What {@code -javaagent} starts. It runs in the application's class loader, which may have other versions of ASM and
 * AspectJ, so it uses nothing but the JDK. The weave jar has it in a package of its own, because the JVM would prefer the
 * copy in the application's Holdfast jar.
 */
public final class Launcher {
    private Launcher() {}

    public static void premain(@Nullable String options, Instrumentation instrumentation)
            throws ReflectiveOperationException {
        if (options != null && !options.isEmpty()) {
            System.err.println("error: Holdfast's agent has no options. Remove =" + options + " from -javaagent.");
            System.exit(2);
        }
        URL jar = Launcher.class.getProtectionDomain().getCodeSource().getLocation();
        ClassLoader own = new URLClassLoader("holdfast-agent", new URL[] {jar}, ClassLoader.getPlatformClassLoader());
        Class.forName("io.holdfast.tool.agent.Agent", true, own)
                .getMethod("start", Instrumentation.class, URL.class, ClassLoader.class)
                .invoke(null, instrumentation, jar, Launcher.class.getClassLoader());
    }
}
