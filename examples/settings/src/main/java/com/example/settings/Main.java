package com.example.settings;

import io.holdfast.change.Changes;
import java.nio.file.Path;
import java.sql.SQLException;

/**
 * Changes some settings, shuts the database down, and finds them again after a restart.
 *
 * <p>Run it with {@code mvn compile exec:java}. Each run goes on from the last, until {@code mvn clean}.
 */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws SQLException {
        Path database = Path.of(args.length > 0 ? args[0] : "target/database/settings");

        String atShutdown;
        try (SettingsTable table = new SettingsTable(database)) {
            Settings settings = new Settings(table.asStore());
            System.out.println("Started with " + settings);
            edit(settings);
            atShutdown = settings.toString();
            System.out.println("Stopped with " + atShutdown);
        }

        try (SettingsTable table = new SettingsTable(database)) {
            String atRestart = new Settings(table.asStore()).toString();
            System.out.println("Restarted with " + atRestart);
            if (!atRestart.equals(atShutdown)) {
                throw new AssertionError("The settings did not survive the restart");
            }
        }
    }

    private static void edit(Settings settings) {
        settings.addPropertyChangeListener(event -> System.out.println(
                "    " + event.getPropertyName() + ": " + event.getOldValue() + " -> " + event.getNewValue()));

        System.out.println("Choose the dark theme, zoom in twice, and press OK");
        settings.setTheme("dark");
        Changes.batch(settings, () -> {
            settings.zoomIn();
            settings.zoomIn();
        });
        settings.acceptChanges();

        System.out.println("Open a file");
        settings.opened(Path.of("notes, old.txt"));

        System.out.println("Turn the spell check off, and press Cancel");
        settings.setSpellCheck(false);
        settings.rejectChanges();
    }
}
