package io.holdfast.test.leaks;

import static io.holdfast.test.support.Reachability.assertCollected;
import static io.holdfast.test.support.Reachability.assertKept;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.Holdfast;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * An application is undeployed, and the thread that ran it lives on. Any object of the application's or of Holdfast's in
 * one of that thread's thread-locals would keep its class, and so its loader.
 */
@Tag(Tiers.SLOW)
class ClassLoadersTest {
    private static final Path APPLICATION = Compilers.locationOf(Usage.class);
    private static final ClassLoader JDK = ClassLoader.getPlatformClassLoader();

    @RegisterExtension
    final PooledThread thread = new PooledThread();

    @Test
    void anApplicationIsCollectedWhileHoldfastStaysInAParentLoader() throws IOException {
        try (URLClassLoader server = loader(JDK, Compilers.HOLDFAST, Compilers.ASPECTJRT)) {
            assertCollected(runAndDiscard(used -> {}, server, APPLICATION));
        }
    }

    @Test
    void anApplicationIsCollectedWithTheHoldfastThatItBrought() {
        assertCollected(runAndDiscard(used -> {}, JDK, APPLICATION, Compilers.HOLDFAST, Compilers.ASPECTJRT));
    }

    @Test
    void anApplicationIsCollectedWithItsHoldfastWhileAspectJStays() throws IOException {
        try (URLClassLoader server = loader(JDK, Compilers.ASPECTJRT)) {
            assertCollected(runAndDiscard(used -> {}, server, APPLICATION, Compilers.HOLDFAST));
        }
    }

    @Test
    void oneObjectLeftInAThreadLocalShowsAsALeak() {
        ThreadLocal<Object> careless = new ThreadLocal<>();

        assertKept(runAndDiscard(careless::set, JDK, APPLICATION, Compilers.HOLDFAST, Compilers.ASPECTJRT));
        Reference.reachabilityFence(careless);
    }

    private Reference<ClassLoader> runAndDiscard(Consumer<Object> afterUse, ClassLoader parent, Path... classPath) {
        return thread.run(() -> {
            try (URLClassLoader loader = loader(parent, classPath)) {
                Class<?> usages = loader.loadClass(Usage.class.getName());
                assertThat(usages.getClassLoader()).isSameAs(loader);
                assertThat(loader.loadClass(Holdfast.class.getName())).isNotSameAs(Holdfast.class);
                for (Object usage : usages.getEnumConstants()) {
                    ((Supplier<?>) usage).get();
                    afterUse.accept(usage);
                }
                return new WeakReference<>(loader);
            }
        });
    }

    private static URLClassLoader loader(ClassLoader parent, Path... classPath) throws IOException {
        URL[] urls = new URL[classPath.length];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = classPath[i].toUri().toURL();
        }
        return new URLClassLoader(urls, parent);
    }
}
