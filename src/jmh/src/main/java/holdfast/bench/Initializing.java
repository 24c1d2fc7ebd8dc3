package holdfast.bench;

import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

@State(Scope.Thread)
public class Initializing {
    static class Pool {
        private int size;

        @Initializer
        void open() {
            size = 8;
        }

        @RequiresInit
        int size() {
            return size;
        }
    }

    @RequiresInit
    static class WholePool {
        private int size;

        @Initializer
        void open() {
            size = 8;
        }

        int size() {
            return size;
        }
    }

    static class PoolByHand {
        private volatile boolean open;
        private int size;

        void open() {
            size = 8;
            open = true;
        }

        int size() {
            if (!open) {
                throw new IllegalStateException("not open");
            }
            return size;
        }
    }

    private final Pool pool = new Pool();
    private final WholePool wholePool = new WholePool();
    private final PoolByHand byHand = new PoolByHand();

    public Initializing() {
        pool.open();
        wholePool.open();
        byHand.open();
    }

    @Benchmark
    public int onMethod(Crowd crowd) {
        return pool.size();
    }

    @Benchmark
    public int onClass(Crowd crowd) {
        return wholePool.size();
    }

    @Benchmark
    public int byHand() {
        return byHand.size();
    }
}
