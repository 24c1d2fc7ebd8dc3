package holdfast.bench;

import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.beans.PropertyChangeSupport;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Every write changes the value. The listener keeps the event, so that neither side's is optimized away. */
@State(Scope.Thread)
public class Observing {
    static class Parcel implements ObservableBean {
        String carrier;
        private String status;

        void setStatus(String status) {
            this.status = status;
        }
    }

    static class ParcelByHand {
        final PropertyChangeSupport support = new PropertyChangeSupport(this);
        private String status;

        void setStatus(String status) {
            String old = this.status;
            this.status = status;
            support.firePropertyChange("status", old, status);
        }
    }

    static class Row implements Tracked {
        private String status = "new";

        void setStatus(String status) {
            this.status = status;
        }
    }

    static class RowByHand {
        private final Map<String, String> originals = new LinkedHashMap<>();
        private String status = "new";

        synchronized void setStatus(String status) {
            String original = originals.getOrDefault("status", this.status);
            if (Objects.equals(original, status)) {
                originals.remove("status");
            } else {
                originals.put("status", original);
            }
            this.status = status;
        }
    }

    static class Listener implements PropertyChangeListener {
        PropertyChangeEvent last;

        @Override
        public void propertyChange(PropertyChangeEvent event) {
            last = event;
        }
    }

    private final Parcel parcel = new Parcel();
    private final ParcelByHand parcelByHand = new ParcelByHand();
    private final Row row = new Row();
    private final RowByHand rowByHand = new RowByHand();
    private boolean sent;

    public Observing() {
        parcel.addPropertyChangeListener(new Listener());
        parcelByHand.support.addPropertyChangeListener(new Listener());
    }

    @Benchmark
    public void observed(Crowd crowd) {
        parcel.setStatus(next());
    }

    @Benchmark
    public void observedNonPrivate(Crowd crowd) {
        parcel.carrier = next();
    }

    @Benchmark
    public void observedByHand(Crowd crowd) {
        parcelByHand.setStatus(next());
    }

    @Benchmark
    public void tracked(Crowd crowd) {
        row.setStatus(next());
    }

    @Benchmark
    public void trackedByHand() {
        rowByHand.setStatus(next());
    }

    private String next() {
        sent = !sent;
        return sent ? "sent" : "returned";
    }
}
