package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.FrozenException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.hibernate.resource.jdbc.spi.StatementInspector;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class Hibernate5Test {
    private static final List<String> STATEMENTS = new ArrayList<>();
    private static final SessionFactory SESSIONS = open();

    private final long id = save(newPurchase()).getId();

    @AfterAll
    static void close() {
        SESSIONS.close();
    }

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
    void onlyTheChangeMadeBeforeTheFreezeIsFlushed() {
        List<String> writes = inTransaction(session -> {
            Purchase purchase = session.getReference(Purchase.class, id);
            purchase.getTags().add("late");
            purchase.freeze();
        });

        assertThat(writes).singleElement().asString().startsWith("insert into Purchase_tags");
        inTransaction(session ->
                assertThat(session.find(Purchase.class, id).getTags()).containsOnly("gift", "late"));
    }

    @Test
    void aFrozenEntityCanBePersisted() {
        Purchase purchase = newPurchase();
        purchase.freeze();

        save(purchase);

        assertFrozenAndWhole(purchase);
        inTransaction(session -> assertFrozenAndWhole(Copies.frozen(session.find(Purchase.class, purchase.getId()))));
    }

    @Test
    void aFrozenCopyOutlivesTheSessionAndItsThawedCopyMerges() {
        Purchase copy;
        try (Session session = SESSIONS.openSession()) {
            copy = Copies.frozen(session.getReference(Purchase.class, id));
        }
        assertFrozenAndWhole(copy);
        assertThat(copy.getBuyer()).isExactlyInstanceOf(Buyer.class);

        Purchase draft = Copies.thawed(copy);
        draft.getTags().add("late");
        inTransaction(session -> session.merge(draft));

        inTransaction(session ->
                assertThat(session.find(Purchase.class, id).getTags()).containsOnly("gift", "late"));
    }

    @Test
    void readingAnImmutableEntityWritesNothing() {
        Tariff saved = save(new Tariff(List.of("north", "south")));

        List<String> writes = inTransaction(session -> {
            List<String> zones = session.find(Tariff.class, saved.getId()).getZones();
            assertThat(zones).containsExactly("north", "south");
            assertThatThrownBy(zones::clear).isInstanceOf(UnsupportedOperationException.class);
        });

        assertThat(writes).isEmpty();
    }

    @Test
    void anEntityUnderPropertyAccessIsRefusedUntilItIsDetached() {
        Account account = new Account();
        account.getRoles().add("admin");

        inTransaction(session -> {
            session.persist(account);
            assertThatThrownBy(account::freeze)
                    .isInstanceOf(MisuseException.class)
                    .hasMessageContaining("Account.roles")
                    .hasMessageContaining("Copies.frozen");
        });
        account.freeze();

        assertThat(account.getRoles()).containsExactly("admin");
        assertThatThrownBy(() -> account.getRoles().clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    private static SessionFactory open() {
        Configuration configuration = new Configuration()
                .setProperty("hibernate.connection.url", "jdbc:h2:mem:shop;DB_CLOSE_DELAY=-1")
                .setProperty("hibernate.hbm2ddl.auto", "create-only");
        configuration.getProperties().put("hibernate.session_factory.statement_inspector", (StatementInspector) sql -> {
            STATEMENTS.add(sql);
            return sql;
        });
        List.of(Purchase.class, Buyer.class, Item.class, Tariff.class, Account.class)
                .forEach(configuration::addAnnotatedClass);
        return configuration.buildSessionFactory();
    }

    private static <T> T save(T entity) {
        inTransaction(session -> session.persist(entity));
        return entity;
    }

    /** Runs a transaction, and gives the statements that wrote. */
    private static List<String> inTransaction(Consumer<Session> work) {
        STATEMENTS.clear();
        try (Session session = SESSIONS.openSession()) {
            session.beginTransaction();
            work.accept(session);
            session.getTransaction().commit();
        }
        return STATEMENTS.stream().filter(sql -> !sql.startsWith("select")).toList();
    }

    private static Purchase newPurchase() {
        Purchase purchase = new Purchase();
        purchase.getItems().add(new Item());
        purchase.getTags().add("gift");
        purchase.getFees().put("post", 3);
        return purchase;
    }

    private static void assertFrozenAndWhole(Purchase purchase) {
        assertThatThrownBy(() -> purchase.getBuyer().setName("x")).isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> purchase.getItems().get(0).addOne()).isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> purchase.getItems().clear()).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> purchase.getTags().add("x")).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> purchase.getFees().clear()).isInstanceOf(UnsupportedOperationException.class);
        assertThat(purchase.getItems()).hasSize(1);
        assertThat(purchase.getTags()).containsExactly("gift");
        assertThat(purchase.getFees()).isEqualTo(Map.of("post", 3));
    }
}
