package io.holdfast.tool.weave;

import java.lang.reflect.Field;
import org.aspectj.apache.bcel.Repository;
import org.aspectj.bridge.Version;
import org.aspectj.bridge.context.CompilationAndWeavingContext;

/** Sets ajc's static fields up for one run, and leaves them to any other user of ajc in this JVM afterwards. */
final class AjcStatics {
    /** What ajc takes for "not worked out yet". */
    private static final long UNKNOWN = -1;

    private AjcStatics() {}

    static void during(Runnable run) {
        Repository.setRepository(new NoClasses());
        // ajc would parse its build date for an attribute, and that fixes the JVM's time zone and locale data. In the
        // agent, the application may not have chosen them yet.
        setBuildTime(Version.NOTIME);
        try {
            run.run();
        } finally {
            setBuildTime(UNKNOWN);
            Repository.setRepository(null);
            CompilationAndWeavingContext.resetForThread();
        }
    }

    private static void setBuildTime(long time) {
        try {
            Field field = Version.class.getDeclaredField("time");
            field.setAccessible(true);
            field.setLong(null, time);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The weaver needs the version of aspectjweaver that it was built with.", e);
        }
    }
}
