package com.example.settings;

import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;

/** An editor's settings. The initializers are defaults: they are read until a value is stored, and overwrite none. */
final class Settings implements ObservableBean, Tracked {
    @Store
    private final PropertyStore store;

    @Stored
    private String theme = "light";

    @Stored(key = "font.size")
    private int fontSize = 12;

    @Stored
    private boolean spellCheck = true;

    @Stored
    private Duration autoSave = Duration.ofMinutes(5);

    @Stored
    private Set<Path> recentFiles = Set.of();

    Settings(PropertyStore store) {
        this.store = store;
    }

    void setTheme(String theme) {
        this.theme = theme;
    }

    void opened(Path file) {
        recentFiles.add(file);
    }

    void zoomIn() {
        fontSize++;
    }

    void setSpellCheck(boolean spellCheck) {
        this.spellCheck = spellCheck;
    }

    @Derived
    int getLineHeight() {
        return fontSize * 3 / 2;
    }

    @Override
    public String toString() {
        return "theme " + theme + ", font size " + fontSize + ", spell check " + spellCheck + ", auto-save " + autoSave
                + ", recent files " + recentFiles;
    }
}
