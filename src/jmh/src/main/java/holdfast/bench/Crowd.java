package holdfast.bench;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * Has other classes share the advice before a benchmark starts, so that one hot type does not flatter it.
 *
 * <p>The JIT compiler keeps one type profile per call in shared code. This loads the benchmark's class and its nested
 * classes again and again, and runs every copy until that code is compiled. The benchmark then times one class alone:
 * a loop over twenty would hide the cost behind its own virtual calls.
 */
@State(Scope.Benchmark)
public class Crowd {
    private static final int ROUNDS = 3_000;

    @Param({"1", "20"})
    public int classes;

    private final List<Call> calls = new ArrayList<>();

    @Setup
    public void gather(BenchmarkParams benchmark) throws ReflectiveOperationException {
        String name = benchmark.getBenchmark();
        String className = name.substring(0, name.lastIndexOf('.'));
        for (int i = 1; i < classes; i++) {
            Class<?> copy = new Copier(className).loadClass(className);
            Method method = copy.getMethod(name.substring(className.length() + 1), Crowd.class);
            calls.add(new Call(copy.getConstructor().newInstance(), method));
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (Call call : calls) {
                call.method.invoke(call.target, this);
            }
        }
    }

    private record Call(Object target, Method method) {}

    /** Defines its own version of one class and of those nested in it. */
    private static final class Copier extends ClassLoader {
        private final String outerClass;

        Copier(String outerClass) {
            super(Crowd.class.getClassLoader());
            this.outerClass = outerClass;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.equals(outerClass) && !name.startsWith(outerClass + "$")) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
                if (file == null) {
                    throw new ClassNotFoundException(name);
                }
                byte[] bytes = file.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
