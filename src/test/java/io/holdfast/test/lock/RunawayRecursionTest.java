package io.holdfast.test.lock;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JVM may have compiled the code that takes a lock, while the code that releases it still needs more stack. */
class RunawayRecursionTest {
    private static final String MAIN = """
            import io.holdfast.lock.*;

            @Guarded
            public class Main {
                int write() { return write() + 1; }
                @Reads int read() { return read() + 1; }

                static int pad(int frames, Runnable call) {
                    if (frames == 0) { call.run(); return 0; }
                    return pad(frames - 1, call) + 1;
                }

                public static void main(String[] arguments) throws Exception {
                    int released = 0;
                    for (int round = 0; round < 20; round++) {
                        Main main = new Main();
                        int frames = round / 2;
                        Runnable call = round % 2 == 0 ? main::write : main::read;
                        Thread runaway = new Thread(null, () -> pad(frames, call), "runaway", 300_000);
                        runaway.setUncaughtExceptionHandler((thread, thrown) -> {
                            if (!(thrown instanceof StackOverflowError)) { thrown.printStackTrace(); }
                        });
                        runaway.start();
                        runaway.join();
                        Thread next = new Thread(() -> Locks.write(main, () -> {}));
                        next.setDaemon(true);
                        next.start();
                        while (next.isAlive() && next.getState() != Thread.State.WAITING) { Thread.yield(); }
                        released += next.isAlive() ? 0 : 1;
                    }
                    System.out.print(released + " released");
                }
            }
            """;

    @Test
    void releasesTheLockAlthoughReleasingIsInterpreted(@TempDir Path folder) {
        Path woven = folder.resolve("woven");
        assertThat(Compilers.ajc(Compilers.write(folder.resolve("src"), "Main.java", MAIN), woven))
                .isEmpty();

        Command run = Command.java(
                folder,
                "-Xbatch",
                "-XX:CompileCommand=quiet",
                "-XX:CompileCommand=exclude,*ObjectLock.leave",
                "-XX:CompileCommand=exclude,*ObjectLock.release",
                "-cp",
                Compilers.withLibrary(woven),
                "Main");

        assertThat(run.succeeded()).endsWith("20 released").doesNotContain("Error");
    }
}
