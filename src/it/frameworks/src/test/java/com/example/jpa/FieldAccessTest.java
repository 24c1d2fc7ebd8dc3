package com.example.jpa;

import static com.example.jpa.Database.inTransaction;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.cache.Caches;
import io.holdfast.change.Changes;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.Fields;
import io.holdfast.forward.Forwarding;
import io.holdfast.init.Initialization;
import io.holdfast.lock.Locks;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.Hibernate;
import org.hibernate.LazyInitializationException;
import org.junit.jupiter.api.Test;

class FieldAccessTest {
    private final long id = Database.save(new Purchase("A-1", new Buyer("Ada"))).getId();

    @Test
    void aLoadedEntityIsCleanAndKeepsItsRules() {
        List<String> writes = inTransaction(session -> {
            Purchase purchase = session.find(Purchase.class, id);

            assertThat(purchase.changes()).isEmpty();
            assertThat(purchase.title()).isEqualTo("A-1 null");
            assertThatThrownBy(() -> purchase.setNumber("B")).isInstanceOf(AlreadyWrittenException.class);
        });

        assertThat(writes).isEmpty();
    }

    @Test
    void aChangeIsTrackedAndFlushed() {
        inTransaction(session -> {
            Purchase purchase = session.find(Purchase.class, id);
            purchase.setNote("rush");
            session.flush();

            assertThat(purchase.changes())
                    .extracting(change -> change.property().name())
                    .containsExactly("note");
        });

        assertThat(saved().getNote()).isEqualTo("rush");
        assertThat(saved().getVersion()).isOne();
    }

    @Test
    void dirtyCheckingSeesRejectedAndAppliedChanges() {
        Purchase draft = saved();
        draft.setNote("gift");

        assertThat(inTransaction(session -> {
                    Purchase purchase = session.find(Purchase.class, id);
                    purchase.setNote("rush");
                    purchase.rejectChanges();
                }))
                .isEmpty();
        inTransaction(session -> draft.applyChangesTo(session.getReference(Purchase.class, id)));

        assertThat(saved().getNote()).isEqualTo("gift");
    }

    @Test
    void mergeAssignsFieldsBehindTheRules() {
        Purchase detached = saved();
        detached.setNote("rush");

        inTransaction(session -> {
            Purchase managed = session.find(Purchase.class, id);
            String cached = managed.title();

            assertThat(session.merge(detached)).isSameAs(managed);
            assertThat(managed.changes()).isEmpty();
            assertThat(managed.title()).isSameAs(cached);
        });

        assertThat(saved().getNote()).isEqualTo("rush");
    }

    @Test
    void aPostLoadMethodResetsHiddenStateAfterARefresh() {
        inTransaction(session -> {
            Purchase purchase = session.find(Purchase.class, id);
            purchase.setNote("rush");
            assertThat(purchase.title()).isEqualTo("A-1 rush");

            session.refresh(purchase);

            assertThat(purchase.title()).isEqualTo("A-1 null");
            assertThat(purchase.changes()).isEmpty();
        });
    }

    @Test
    void aProxyStaysLazyUntilACallNeedsItsTarget() {
        inTransaction(session -> {
            Purchase proxy = session.getReference(Purchase.class, id);
            assertThat(proxy.getId()).isEqualTo(id);
            assertThat(Hibernate.isInitialized(proxy)).isFalse();

            assertThat(Fields.isWritten(proxy, "number")).isTrue();
            assertThat(Initialization.isDone(proxy)).isTrue();
            assertThat(Hibernate.isInitialized(proxy.getBuyer())).isFalse();
        });
    }

    @Test
    void callsOnAProxyActOnItsTarget() {
        inTransaction(session -> {
            Purchase proxy = session.getReference(Purchase.class, id);
            List<Object> heard = new ArrayList<>();
            proxy.addPropertyChangeListener(event -> heard.add(event.getNewValue()));
            proxy.title();

            Changes.batch(proxy, () -> {
                proxy.setNote("gift");
                proxy.setNote("rush");
            });
            Caches.invalidate(proxy);

            assertThat(heard).containsExactly("rush");
            assertThat(proxy.title()).isEqualTo("A-1 rush");
            assertThat(Hibernate.unproxy(proxy, Purchase.class).changes()).hasSize(1);
            assertThatThrownBy(() -> Locks.read(proxy, proxy::getVersion)).hasMessageContaining("Purchase.getVersion");
        });
    }

    @Test
    void aCallOnADetachedProxyFails() {
        Purchase proxy = Database.SESSIONS.fromSession(session -> session.getReference(Purchase.class, id));

        assertThatThrownBy(() -> Caches.invalidate(proxy)).isInstanceOf(LazyInitializationException.class);
        assertThatThrownBy(proxy::freeze).isInstanceOf(LazyInitializationException.class);
    }

    @Test
    void aForwardBetweenProxiesSendsWritesToTheSurvivorsRow() {
        long duplicateId = Database.save(new Buyer("A. L.")).getId();
        long survivorId = Database.save(new Buyer("Ada")).getId();

        inTransaction(session -> {
            Buyer duplicate = session.getReference(Buyer.class, duplicateId);
            Buyer survivor = session.getReference(Buyer.class, survivorId);
            duplicate.forwardTo(survivor);
            duplicate.setName("Ada Lovelace");

            assertThat(Forwarding.resolve(duplicate)).isSameAs(Hibernate.unproxy(survivor));
        });

        assertThat(Database.load(Buyer.class, survivorId).getName()).isEqualTo("Ada Lovelace");
        assertThat(Database.load(Buyer.class, duplicateId).getName()).isEqualTo("A. L.");
    }

    @Test
    void aStoredFieldIsSavedInAMappedStore() {
        long profileId = Database.save(new Profile()).getId();

        inTransaction(session -> {
            Profile profile = session.getReference(Profile.class, profileId);
            assertThat(profile.getTheme()).isEqualTo("light");
            profile.setTheme("dark");
        });

        inTransaction(session ->
                assertThat(session.find(Profile.class, profileId).getTheme()).isEqualTo("dark"));
    }

    private Purchase saved() {
        return Database.load(Purchase.class, id);
    }
}
