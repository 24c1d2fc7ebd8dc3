package com.example.jpa;

import static com.example.jpa.Database.inTransaction;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.freeze.Copies;
import io.holdfast.freeze.FrozenException;
import java.util.List;
import java.util.Map;
import org.hibernate.Hibernate;
import org.hibernate.LazyInitializationException;
import org.junit.jupiter.api.Test;

class FrozenEntitiesTest {
    private static final Tariff.Price PRICE = new Tariff.Price(250, "EUR");

    private final long id = Database.save(newPurchase()).getId();

    @Test
    void freezingAManagedEntityReachesCollectionsAndProxiesAndWritesNothing() {
        List<String> writes = inTransaction(session -> {
            Purchase purchase = session.find(Purchase.class, id);
            assertThat(Hibernate.isInitialized(purchase.getBuyer())).isFalse();

            purchase.freeze();

            assertFrozenAndWhole(purchase);
        });

        assertThat(writes).isEmpty();
    }

    @Test
    void changesMadeBeforeTheFreezeAreFlushed() {
        inTransaction(session -> {
            Purchase purchase = session.getReference(Purchase.class, id);
            purchase.setNote("rush");
            purchase.getTags().add("late");
            purchase.freeze();
        });

        inTransaction(session -> {
            Purchase purchase = session.find(Purchase.class, id);
            assertThat(purchase.getNote()).isEqualTo("rush");
            assertThat(purchase.getTags()).containsOnly("gift", "late");
        });
    }

    @Test
    void aFrozenEntityCanBePersisted() {
        Purchase purchase = newPurchase();
        purchase.freeze();

        Database.save(purchase);

        assertFrozenAndWhole(purchase);
        inTransaction(session -> assertFrozenAndWhole(Copies.frozen(session.find(Purchase.class, purchase.getId()))));
    }

    @Test
    void aDetachedEntityWithSomethingUnloadedStaysWritable() {
        Purchase purchase = Database.load(Purchase.class, id);

        assertThatThrownBy(purchase::freeze).isInstanceOf(LazyInitializationException.class);
        assertThat(purchase.isFrozen()).isFalse();
    }

    @Test
    void aFrozenCopyOutlivesTheSessionAndItsThawedCopyMerges() {
        Purchase copy =
                Database.SESSIONS.fromSession(session -> Copies.frozen(session.getReference(Purchase.class, id)));

        assertFrozenAndWhole(copy);
        assertThat(copy.getBuyer()).isExactlyInstanceOf(Buyer.class);

        Purchase draft = Copies.thawed(copy);
        draft.getTags().add("late");
        inTransaction(session -> session.merge(draft));
        inTransaction(session ->
                assertThat(session.find(Purchase.class, id).getTags()).containsOnly("gift", "late"));
    }

    @Test
    void anImmutableEntityIsSavedAndLoadedWhole() {
        Tariff saved = Database.save(new Tariff(PRICE, List.of("north", "south")));
        assertImmutableAndWhole(saved);

        List<String> writes =
                inTransaction(session -> assertImmutableAndWhole(session.find(Tariff.class, saved.getId())));

        assertThat(writes).isEmpty();
        assertThat(inTransaction(session -> assertImmutableAndWhole(session.getReference(Tariff.class, saved.getId()))))
                .isEmpty();
    }

    @Test
    void anImmutableEntityWithACollectionMergesOnlyOnceItIsSaved() {
        Tariff tariff = new Tariff(PRICE, List.of("north", "south"));

        assertThatThrownBy(() -> inTransaction(session -> session.merge(tariff)))
                .isInstanceOf(UnsupportedOperationException.class);
        Database.save(tariff);
        inTransaction(session -> assertImmutableAndWhole(session.merge(tariff)));
        inTransaction(session -> assertImmutableAndWhole(session.find(Tariff.class, tariff.getId())));
    }

    @Test
    void aDetachedImmutableEntityNeedsItsCollectionsOnlyForWhatIsNotAPlainValue() {
        Tariff tariff = Database.load(
                Tariff.class, Database.save(new Tariff(PRICE, List.of("north"))).getId());

        assertThat(tariff.getId()).isNotNull();
        assertThatThrownBy(tariff::getPrice).isInstanceOf(LazyInitializationException.class);
    }

    private static Purchase newPurchase() {
        Purchase purchase = new Purchase("A-1", new Buyer("Ada"));
        purchase.getItems().add(new Item());
        purchase.getTags().add("gift");
        purchase.getFees().put("post", 3);
        return purchase;
    }

    private static void assertFrozenAndWhole(Purchase purchase) {
        assertThatThrownBy(() -> purchase.setNote("x")).isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> purchase.getBuyer().setName("x")).isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> purchase.getItems().get(0).addOne()).isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> purchase.getItems().clear()).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> purchase.getTags().add("x")).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> purchase.getFees().clear()).isInstanceOf(UnsupportedOperationException.class);
        assertThat(purchase.getItems()).hasSize(1);
        assertThat(purchase.getTags()).containsExactly("gift");
        assertThat(purchase.getFees()).isEqualTo(Map.of("post", 3));
    }

    private static void assertImmutableAndWhole(Tariff tariff) {
        assertThatThrownBy(() -> tariff.setPrice(null)).isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> tariff.getZones().add("x")).isInstanceOf(UnsupportedOperationException.class);
        assertThat(tariff.getZones()).containsExactly("north", "south");
        assertThat(tariff.getPrice()).isEqualTo(PRICE);
    }
}
