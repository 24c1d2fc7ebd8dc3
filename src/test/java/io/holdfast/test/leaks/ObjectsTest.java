package io.holdfast.test.leaks;

import static io.holdfast.test.support.Reachability.assertCollected;
import static io.holdfast.test.support.Reachability.assertKept;

import io.holdfast.cache.Lazy;
import io.holdfast.change.Tracked;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import io.holdfast.test.support.Bypass;
import io.holdfast.test.support.Tiers;
import java.beans.PropertyChangeListener;
import java.io.Serializable;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A woven object is collected while its class, and the thread that used it, live on. */
@Tag(Tiers.SLOW)
class ObjectsTest {
    static class Document implements Freezable, Tracked, Cloneable, Serializable {
        private static final long serialVersionUID = 1L;

        List<String> lines = new ArrayList<>(List.of("title"));

        Document() {}

        Document(List<Document> drafts) {
            drafts.add(clone());
        }

        @Lazy
        Object self() {
            return this;
        }

        @Override
        public Document clone() {
            try {
                return (Document) super.clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }

        /** A clone that no advice sees being made. */
        Document duplicate() {
            try {
                return (Document) super.clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    @RegisterExtension
    final PooledThread thread = new PooledThread();

    /** What a test keeps alive on purpose. */
    private final List<Object> kept = new ArrayList<>();

    @ParameterizedTest
    @EnumSource
    void anObjectIsCollectedAfterUseAndAfterExceptions(Usage usage) {
        assertCollected(made(usage));
    }

    @Test
    void anObjectLeftInAThreadLocalShowsAsALeak() {
        ThreadLocal<Object> careless = new ThreadLocal<>();

        Reference<Object> object = made(() -> {
            careless.set(Usage.CACHES.get());
            return careless.get();
        });

        assertKept(object);
        Reference.reachabilityFence(careless);
    }

    static Stream<Named<UnaryOperator<Document>>> waysToCopy() {
        return Stream.of(
                Named.of("clone", Document::clone),
                Named.of("frozen copy", Copies::frozen),
                Named.of("thawed copy", Copies::thawed),
                Named.of("serialization", Bypass::reserialize),
                Named.of("unseen clone that has state of its own", original -> used(original.duplicate())));
    }

    @ParameterizedTest
    @MethodSource("waysToCopy")
    void aCopyDoesNotKeepItsOriginal(UnaryOperator<Document> copying) {
        assertCollected(made(() -> {
            Document original = used(new Document());
            original.freeze();
            kept.add(copying.apply(original));
            return original;
        }));
    }

    @Test
    void aCloneMadeByTheConstructorDoesNotKeepItsOriginal() {
        List<Document> drafts = new ArrayList<>();
        kept.add(drafts);

        assertCollected(made(() -> new Document(drafts)));
    }

    @Test
    void aFrozenObjectDoesNotKeepTheCollectionThatItWasGiven() {
        Document document = new Document();
        Reference<Object> given = made(() -> document.lines);
        kept.add(document);

        document.freeze();

        assertCollected(given);
    }

    @Test
    void aSurvivorDoesNotKeepWhatWasForwardedToIt() {
        Subjects.Customer survivor = new Subjects.Customer();
        kept.add(survivor);

        assertCollected(made(() -> {
            Subjects.Customer old = new Subjects.Customer();
            old.forwardTo(survivor);
            old.name = "Ada";
            return old;
        }));
    }

    @Test
    void aForwardedObjectLetsGoOfTheMiddleOfItsChainWhenUsed() {
        Subjects.Customer first = new Subjects.Customer();
        kept.add(first);
        Reference<Object> middle = made(() -> {
            Subjects.Customer second = new Subjects.Customer();
            first.forwardTo(second);
            second.forwardTo(new Subjects.Customer());
            return second;
        });

        first.name = "Ada";

        assertCollected(middle);
    }

    @Test
    void anOldValueIsKeptUntilTheChangesAreAccepted() {
        Subjects.Bean bean = new Subjects.Bean();
        kept.add(bean);
        Reference<Object> old = made(() -> bean.value = new Object());
        bean.acceptChanges();
        bean.value = null;
        assertKept(old);

        bean.acceptChanges();

        assertCollected(old);
    }

    @Test
    void aRemovedListenerIsLetGo() {
        Subjects.Bean bean = new Subjects.Bean();
        kept.add(bean);

        assertCollected(made(() -> {
            PropertyChangeListener listener = new ArrayList<>()::add;
            bean.addPropertyChangeListener(listener);
            bean.value = "heard";
            bean.removePropertyChangeListener(listener);
            return listener;
        }));
    }

    private Reference<Object> made(Supplier<Object> maker) {
        return thread.run(() -> new WeakReference<>(maker.get()));
    }

    private static Document used(Document document) {
        document.self();
        return document;
    }
}
