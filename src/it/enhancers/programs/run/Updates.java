package run;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.change.Tracked;
import java.util.function.Consumer;
import orm.Entities;
import orm.Entities.Place;

/** Updates each entity in each way, and prints whether the row shows the update, or why that was refused. */
public abstract class Updates {
    /** Replaces the entity's row with a new one. */
    abstract void insert(Place place);

    /** Loads the row, lets the code change the entity, and saves that. */
    abstract void update(Class<? extends Place> type, Consumer<Place> edit);

    abstract Object cityInRow(Class<? extends Place> type);

    final void run() throws ReflectiveOperationException {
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
    }

    final void attempt(Class<? extends Place> type, String way, String expected, Consumer<Place> edit)
            throws ReflectiveOperationException {
        String outcome;
        try {
            insert(type.getConstructor().newInstance());
            update(type, edit);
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
