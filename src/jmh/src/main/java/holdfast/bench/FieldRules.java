package holdfast.bench;

import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import java.util.concurrent.atomic.AtomicLongFieldUpdater;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

@State(Scope.Thread)
public class FieldRules {
    static class Invoice {
        @WriteOnce
        private String number;

        void setNumber(String number) {
            this.number = number;
        }

        String number() {
            return number;
        }
    }

    static class OpenInvoice {
        @WriteOnce
        String number = "A-1";
    }

    /** A marker stands for null, because that counts as a write. */
    static class InvoiceByHand {
        private static final Object NULL = new Object();
        private static final AtomicReferenceFieldUpdater<InvoiceByHand, Object> NUMBER =
                AtomicReferenceFieldUpdater.newUpdater(InvoiceByHand.class, Object.class, "number");

        private volatile Object number;

        void setNumber(String value) {
            if (!NUMBER.compareAndSet(this, null, value == null ? NULL : value)) {
                throw new IllegalStateException("written already");
            }
        }
    }

    static class PlainInvoice {
        String number = "A-1";
    }

    static class Meter {
        @Monotonic
        private long reading;

        void advanceTo(long value) {
            reading = value;
        }
    }

    static class MeterByHand {
        private static final AtomicLongFieldUpdater<MeterByHand> READING =
                AtomicLongFieldUpdater.newUpdater(MeterByHand.class, "reading");

        private volatile long reading;

        void advanceTo(long value) {
            long current;
            do {
                current = reading;
                if (value < current) {
                    throw new IllegalStateException("lowered");
                }
            } while (!READING.compareAndSet(this, current, value));
        }
    }

    private final Invoice invoice = new Invoice();
    private final OpenInvoice openInvoice = new OpenInvoice();
    private final PlainInvoice plainInvoice = new PlainInvoice();
    private final Meter meter = new Meter();
    private final MeterByHand meterByHand = new MeterByHand();
    private String number = "A-1";
    private long reading;

    public FieldRules() {
        invoice.setNumber(number);
    }

    @Benchmark
    public Object firstWrite(Crowd crowd) {
        Invoice fresh = new Invoice();
        fresh.setNumber(number);
        return fresh;
    }

    @Benchmark
    public Object firstWriteByHand() {
        InvoiceByHand fresh = new InvoiceByHand();
        fresh.setNumber(number);
        return fresh;
    }

    @Benchmark
    public String readPrivate() {
        return invoice.number();
    }

    @Benchmark
    public String readNonPrivate(Crowd crowd) {
        return openInvoice.number;
    }

    @Benchmark
    public String readPlain() {
        return plainInvoice.number;
    }

    @Benchmark
    public void monotonic(Crowd crowd) {
        meter.advanceTo(++reading);
    }

    @Benchmark
    public void monotonicByHand() {
        meterByHand.advanceTo(++reading);
    }
}
