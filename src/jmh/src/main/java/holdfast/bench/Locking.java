package holdfast.bench;

import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

@State(Scope.Thread)
public class Locking {
    @Guarded
    static class Stock {
        private int count;

        void add() {
            count++;
        }

        @Reads
        int count() {
            return count;
        }
    }

    static class StockByHand {
        private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
        private int count;

        void add() {
            lock.writeLock().lock();
            try {
                count++;
            } finally {
                lock.writeLock().unlock();
            }
        }

        int count() {
            lock.readLock().lock();
            try {
                return count;
            } finally {
                lock.readLock().unlock();
            }
        }
    }

    private final Stock stock = new Stock();
    private final StockByHand byHand = new StockByHand();

    @Benchmark
    public void write(Crowd crowd) {
        stock.add();
    }

    @Benchmark
    public void writeByHand() {
        byHand.add();
    }

    @Benchmark
    public int read(Crowd crowd) {
        return stock.count();
    }

    @Benchmark
    public int readByHand() {
        return byHand.count();
    }
}
