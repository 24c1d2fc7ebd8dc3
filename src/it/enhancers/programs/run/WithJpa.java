package run;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import orm.Entities.Place;
import orm.Entities.WithProperties;

/** The argument is the class of the provider whose enhancer has rewritten the entities. */
public class WithJpa extends Updates {
    private final EntityManagerFactory factory;

    WithJpa(String provider) {
        factory = Persistence.createEntityManagerFactory("places", Map.of("jakarta.persistence.provider", provider));
    }

    public static void main(String[] arguments) {
        WithJpa updates = new WithJpa(arguments[0]);
        updates.run();
        updates.attempt(WithProperties.class, "setter", "Leeds", place -> place.setCity("Leeds"));
        updates.attempt(WithProperties.class, "applyChangesTo", "Hull", place -> {
            WithProperties draft = new WithProperties();
            draft.setCity("Hull");
            draft.applyChangesTo((WithProperties) place);
        });
    }

    @Override
    void insert(Place place) {
        inTransaction(manager -> {
            manager.createNativeQuery("delete from " + place.getClass().getSimpleName())
                    .executeUpdate();
            manager.persist(place);
            return place;
        });
    }

    @Override
    void update(Class<? extends Place> type, boolean asReference, Consumer<Place> edit) {
        inTransaction(manager -> {
            Place loaded = asReference ? manager.getReference(type, 1L) : manager.find(type, 1L);
            edit.accept(loaded);
            return loaded;
        });
    }

    @Override
    Object cityInRow(Class<? extends Place> type) {
        return inTransaction(manager -> manager.createNativeQuery("select city from " + type.getSimpleName())
                .getSingleResult());
    }

    private Object inTransaction(Function<EntityManager, Object> work) {
        EntityManager manager = factory.createEntityManager();
        try {
            manager.getTransaction().begin();
            Object result = work.apply(manager);
            manager.getTransaction().commit();
            return result;
        } finally {
            if (manager.getTransaction().isActive()) {
                manager.getTransaction().rollback();
            }
            manager.close();
        }
    }
}
