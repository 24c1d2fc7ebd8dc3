package run;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.change.Tracked;
import io.holdfast.field.AlreadyWrittenException;
import java.util.function.Consumer;
import orm.Entities;
import orm.Entities.Place;

/** Updates each entity in each way, and prints whether the row shows the update, or why that was refused. */
public abstract class Updates {
    /** Replaces the entity's row with a new one. */
    abstract void insert(Place place);

    /** Gets the entity, lets the code change it, and saves that. A reference has none of its fields loaded. */
    abstract void update(Class<? extends Place> type, boolean asReference, Consumer<Place> edit);

    abstract Object cityInRow(Class<? extends Place> type);

    final void run() {
        for (Class<? extends Place> type : Entities.ALL) {
            attempt(type, "setter", "Leeds", place -> place.setCity("Leeds"));
        }
        attempt(Entities.WithTracking.class, "applyChangesTo", "Hull", place -> {
            Entities.WithTracking draft = new Entities.WithTracking();
            draft.setCity("Hull");
            draft.applyChangesTo((Entities.WithTracking) place);
        });
        attempt(Entities.WithTracking.class, "rejectChanges", "Bath", place -> {
            place.setCity("Bath");
            ((Tracked) place).acceptChanges();
            place.setCity("Hull");
            ((Tracked) place).rejectChanges();
        });
        attempt(Entities.WithTracking.class, "rejectChanges on a reference", "York", "York", place -> {
            place.setCity("Hull");
            ((Tracked) place).rejectChanges();
        });
        attempt(Entities.WithWriteOnce.class, "second write on a reference", "York", "York", place -> {
            try {
                place.setCity("Hull");
            } catch (AlreadyWrittenException expected) {
                // The row has to keep its value.
            }
        });
    }

    final void attempt(Class<? extends Place> type, String way, String expected, Consumer<Place> edit) {
        attempt(type, way, null, expected, edit);
    }

    /** If the row starts with a city, the code gets a reference, which does not show that city yet. */
    private void attempt(Class<? extends Place> type, String way, String first, String expected, Consumer<Place> edit) {
        String outcome;
        try {
            Place created = type.getConstructor().newInstance();
            if (first != null) {
                created.setCity(first);
            }
            insert(created);
            update(type, first != null, edit);
            outcome = expected.equals(cityInRow(type)) ? "saved" : "LOST";
        } catch (RuntimeException | ReflectiveOperationException | LinkageError e) {
            outcome = refusalIn(e);
        }
        System.out.println("> " + type.getSimpleName() + " " + way + ": " + outcome);
    }

    private static String refusalIn(Throwable thrown) {
        if (thrown instanceof ViolationException) {
            return "refused by its rule";
        }
        if (thrown instanceof MisuseException) {
            return "refused "
                    + thrown.getMessage().substring(thrown.getMessage().lastIndexOf('['));
        }
        return thrown.getCause() == null ? "FAILED with " + thrown : refusalIn(thrown.getCause());
    }
}
