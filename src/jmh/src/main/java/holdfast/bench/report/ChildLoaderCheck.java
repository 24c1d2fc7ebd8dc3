package holdfast.bench.report;

import io.holdfast.Holdfast;
import java.util.List;
import org.aspectj.lang.JoinPoint;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;

/**
 * Fails a benchmark whose class is not in a loader below Holdfast's. It is a profiler because JMH runs those inside the
 * fork, before each iteration of every benchmark.
 */
public final class ChildLoaderCheck implements InternalProfiler {
    @Override
    public String getDescription() {
        return "Checks that the benchmark is in a class loader below Holdfast's";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        String name = benchmark.getBenchmark();
        ClassLoader loader = loaderOf(name.substring(0, name.lastIndexOf('.')));
        for (Class<?> shared : List.of(Holdfast.class, JoinPoint.class)) {
            if (loader.getParent() != shared.getClassLoader()) {
                throw new IllegalStateException(name + " is in " + loader + ", which is no child of "
                        + shared.getClassLoader() + ", the loader of " + shared.getName());
            }
        }
    }

    @Override
    public List<Result<?>> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        return List.of();
    }

    private static ClassLoader loaderOf(String className) {
        try {
            return Class.forName(className, false, BenchmarkParams.class.getClassLoader())
                    .getClassLoader();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
