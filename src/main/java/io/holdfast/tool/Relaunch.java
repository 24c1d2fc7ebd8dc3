package io.holdfast.tool;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * Runs a command line in a second JVM that is set up for a short life, since a jar cannot name options for its own. The
 * optimizing JIT compiler and the concurrent collector would otherwise take more processor time than the weaving.
 */
public final class Relaunch {
    /** The system property that gives the second JVM the process id of the first. */
    private static final String FIRST_JVM = "holdfast.first.jvm";

    private static final List<String> OPTIONS = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:MetaspaceSize=256m",
            "-XX:MaxTenuringThreshold=0",
            "-XX:-UsePerfData");

    /** The JVM reports the options in these variables among its own, so the second JVM must not add them again. */
    private static final List<String> VARIABLES = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private static final int KILLED = 137;
    private static final long WATCH_NANOS = 10_000_000;

    private Relaunch() {}

    /** Gives the exit code of the second JVM, or nothing if this JVM is to do the work. */
    public static OptionalInt of(Class<?> main, List<String> arguments) {
        Long first = Long.getLong(FIRST_JVM);
        if (first != null) {
            endWith(first);
            return OptionalInt.empty();
        }
        String classPath = System.getProperty("java.class.path", "");
        // Any other caller of main, such as a build tool, has its own class path, streams and options.
        if (!System.getProperty("sun.java.command", "").startsWith(classPath + " ")
                || ModuleLayer.boot().findModule("java.management").isEmpty()) {
            return OptionalInt.empty();
        }
        List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-D" + FIRST_JVM + "=" + ProcessHandle.current().pid());
        Stream.of(OPTIONS, given, List.of("-cp", classPath, main.getName()), arguments)
                .forEach(command::addAll);
        // Whoever tunes the JVM gets the one that they asked for. Only ASCII passes to a process in every locale.
        return given.stream().allMatch(option -> option.startsWith("-D") || option.matches("-X(mx|ms|ss).*"))
                        && StandardCharsets.US_ASCII.newEncoder().canEncode(String.join("", command))
                ? run(command)
                : OptionalInt.empty();
    }

    private static OptionalInt run(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        VARIABLES.forEach(builder.environment()::remove);
        try {
            return OptionalInt.of(builder.start().waitFor());
        } catch (IOException cannotStart) {
            return OptionalInt.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return OptionalInt.of(KILLED);
        }
    }

    /** A JVM that is killed cannot end its child, which then has another parent or none. */
    private static void endWith(long first) {
        Thread watcher = new Thread(() -> {
            while (ProcessHandle.current()
                    .parent()
                    .filter(parent -> parent.pid() == first)
                    .isPresent()) {
                LockSupport.parkNanos(WATCH_NANOS);
            }
            Runtime.getRuntime().halt(KILLED);
        });
        watcher.setDaemon(true);
        watcher.start();
    }
}
