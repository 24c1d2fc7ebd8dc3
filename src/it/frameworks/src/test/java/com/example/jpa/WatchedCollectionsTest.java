package com.example.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.hibernate.Hibernate;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WatchedCollectionsTest {
    private static final SessionFactory SESSIONS =
            Database.open("watched", List.of(Crate.class, Bottle.class, Shelf.class));

    private long id;

    @BeforeEach
    void save() {
        Crate crate = new Crate();
        crate.bottles().add(new Bottle());
        crate.labels().add("red");
        SESSIONS.inTransaction(session -> session.persist(crate));
        id = crate.id();
    }

    private void withCrate(Consumer<Crate> work) {
        SESSIONS.inTransaction(session -> work.accept(session.find(Crate.class, id)));
    }

    @Test
    void editsAreComputedTrackedAndFlushed() {
        withCrate(crate -> {
            assertThat(crate.volume()).isEqualTo(5);
            crate.bottles().get(0).pour();
            crate.bottles().add(new Bottle());
            crate.labels().clear();

            assertThat(crate.volume()).isEqualTo(9);
            assertThat(crate.changes())
                    .map(change -> change.property().name())
                    .containsExactly("bottles", "labels", "bottles[0].volume");
        });

        withCrate(crate -> assertThat(crate.volume() + " " + crate.labels()).isEqualTo("9 []"));
    }

    @Test
    void aRejectionLeavesTheRowsAsTheyWere() {
        withCrate(crate -> {
            crate.bottles().get(0).pour();
            crate.bottles().clear();
            crate.relabel(new HashSet<>(Set.of("white")));
            crate.sample().pour();

            crate.rejectChanges();
        });

        withCrate(crate -> {
            assertThat(crate.volume() + " " + crate.labels()).isEqualTo("5 [red]");
            assertThat(crate.sample().volume()).isEqualTo(5);
        });
    }

    @Test
    void aViewFromBeforeThePersistStillReports() {
        Crate crate = new Crate();
        List<Bottle> earlier = crate.bottles();

        SESSIONS.inTransaction(session -> {
            session.persist(crate);
            crate.acceptChanges();
            crate.volume();
            earlier.add(new Bottle());

            assertThat(crate.volume()).isEqualTo(5);
            assertThat(crate.changes()).hasSize(1);
        });
    }

    @Test
    void whatIsLazyStaysSoUntilAListenerIsAdded() {
        Crate detached = SESSIONS.fromTransaction(session -> session.find(Crate.class, id));
        detached.acceptChanges();
        detached.rejectChanges();
        assertThat(detached.changes()).isEmpty();
        assertThat(Hibernate.isInitialized(detached.sample())).isFalse();

        withCrate(crate -> {
            List<String> heard = new ArrayList<>();
            crate.addPropertyChangeListener(event -> heard.add(event.getPropertyName()));
            crate.bottles().get(0).pour();
            crate.sample().pour();

            assertThat(heard).containsExactly("bottles[0].volume", "sample.volume");
        });
    }

    @Test
    void aDetachedEntityIsMerged() {
        Crate detached = SESSIONS.fromTransaction(session -> {
            Crate crate = session.find(Crate.class, id);
            crate.volume();
            return crate;
        });
        detached.bottles().add(new Bottle());

        SESSIONS.inTransaction(session -> session.merge(detached));

        withCrate(crate -> assertThat(crate.volume()).isEqualTo(10));
    }

    @Test
    void propertyAccessIsRefused() {
        assertThatThrownBy(() -> SESSIONS.inTransaction(session -> session.persist(new Shelf())))
                .hasStackTraceContaining("Shelf.names is assigned one of Hibernate's collections");
    }
}
