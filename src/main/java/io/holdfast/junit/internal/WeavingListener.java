package io.holdfast.junit.internal;

import io.holdfast.NotWovenException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;

/** Names the project's unwoven classes before the first test. Every version of the launcher loads this kind of service. */
public final class WeavingListener implements TestExecutionListener {
    static final String PROPERTY = "holdfast.unwoven";

    /** A build tool may make a launcher, or run a plan, for each test class. */
    private static final AtomicBoolean LOOKED = new AtomicBoolean();

    private final boolean warns;

    /** A failure has to come from here, because the launcher only logs what a listener's methods throw. */
    public WeavingListener() {
        String mode = System.getProperty(PROPERTY, "warn");
        warns = switch (mode) {
            case "warn" -> true;
            case "off" -> false;
            case "fail" -> {
                String notice = notice();
                if (!notice.isEmpty()) {
                    throw new NotWovenException(notice);
                }
                yield false;
            }
            default ->
                throw new IllegalArgumentException(
                        "The system property " + PROPERTY + " is \"" + mode + "\". Set it to warn, fail or off.");
        };
    }

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        if (warns && LOOKED.compareAndSet(false, true)) {
            System.err.print(notice());
        }
    }

    private static String notice() {
        ClassLoader loader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), WeavingListener.class.getClassLoader());
        return Notice.about(ProjectScan.of(loader));
    }
}
