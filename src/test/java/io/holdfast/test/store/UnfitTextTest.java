package io.holdfast.test.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.holdfast.ViolationException;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.field.WriteOnce;
import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import io.holdfast.test.support.Command;
import io.holdfast.test.support.Tiers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.prefs.Preferences;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a store cannot hold is refused before anything is written. */
class UnfitTextTest {
    private static final String TEN = "0123456789";
    private static final String LONGEST_KEY = TEN + TEN + TEN + TEN + TEN + TEN + TEN + TEN;
    private static final List<String> UNFIT = List.of("secret\0", "secret".repeat(Preferences.MAX_VALUE_LENGTH));

    static class Settings implements Tracked, ObservableBean {
        @Store
        final PropertyStore store;

        @Stored
        int port = 1;

        @Stored
        char separator;

        @Stored
        String name;

        @Stored
        @WriteOnce
        String owner;

        @Stored
        List<String> hosts = List.of();

        @Stored
        Set<Character> marks = Set.of();

        Settings(PropertyStore store) {
            this.store = store;
        }
    }

    class Keys {
        @Store
        final PropertyStore store = PropertyStore.of(preferences);

        @Stored(key = LONGEST_KEY)
        int longest;

        @Stored(key = LONGEST_KEY + "!")
        int tooLong = 7;

        @Stored(key = "a\0b")
        int odd;
    }

    private final MemoryPreferences preferences = new MemoryPreferences();
    private final Settings settings = new Settings(PropertyStore.of(preferences));

    @Test
    void aRefusedWriteLeavesNoTrace() {
        List<Object> events = new ArrayList<>();
        settings.addPropertyChangeListener(events::add);

        for (String unfit : UNFIT) {
            assertRefused("Settings.owner", () -> settings.owner = unfit);
            assertRefused("Settings.hosts", () -> settings.hosts = List.of("fit", unfit));
            assertRefused("\"direct\"", () -> settings.store.put("direct", unfit));
        }
        assertRefused("Settings.separator", () -> settings.separator = 0);

        assertThat(preferences.entries).isEmpty();
        assertThat(events).isEmpty();
        assertThat(settings.changes()).isEmpty();
        settings.owner = "first";
        assertThat(settings.owner).isEqualTo("first");
    }

    @Test
    void aRefusedEditLeavesTheCollectionAsItWas() {
        List<String> hosts = settings.hosts;
        hosts.add("alpha");

        UNFIT.forEach(unfit -> assertRefused("Settings.hosts", () -> hosts.addAll(List.of("beta", unfit))));
        assertRefused("Settings.marks", () -> settings.marks.add('\0'));

        assertThat(hosts).containsExactly("alpha");
        assertThat(preferences.entries).containsOnly(entry("hosts", "alpha"));
    }

    @Test
    void anUnfitKeyIsRefusedAtTheWrite() {
        Keys keys = new Keys();

        keys.longest = 1;
        assertRefused("Keys.tooLong", () -> keys.tooLong = 1);
        assertRefused("Keys.odd", () -> keys.odd = 1);

        assertThat(keys.tooLong).isEqualTo(7);
        assertThat(preferences.entries).containsOnlyKeys(LONGEST_KEY);
    }

    @Test
    void aTransferWithOneUnfitValueWritesNothing() {
        Settings draft = new Settings(PropertyStore.of(new Properties()));
        draft.port = 8080;
        draft.separator = ',';
        draft.name = UNFIT.get(0);

        assertRefused("Settings.name", () -> draft.applyChangesTo(settings));

        assertThat(preferences.entries).isEmpty();
        assertThat(settings.changes()).isEmpty();
    }

    @Test
    void rejectingWithOneUnfitOriginalWritesNothing() {
        preferences.entries.put("name", UNFIT.get(1));
        settings.port = 8080;
        settings.name = "short";
        Map<String, String> before = new HashMap<>(preferences.entries);

        assertThatThrownBy(settings::rejectChanges)
                .isInstanceOf(ViolationException.class)
                .hasMessageContaining("Settings.name");

        assertThat(preferences.entries).isEqualTo(before);
        assertThat(settings.changes()).hasSize(2);
    }

    @Test
    void rejectingBringsBackADefaultThatTheStoreCannotHold() {
        settings.separator = ',';

        settings.rejectChanges();

        assertThat(settings.separator).isEqualTo('\0');
        assertThat(preferences.entries).isEmpty();
    }

    @Test
    void storesThatCanHoldOddCharactersStillTakeThem() throws IOException {
        String odd = "\u001b\t\r\n\ud800 \uFFFE";
        settings.name = odd;
        Properties saved = new Properties();
        new Settings(PropertyStore.of(saved)).name = odd + "\0";
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        saved.store(file, null);
        Properties loaded = new Properties();
        loaded.load(new ByteArrayInputStream(file.toByteArray()));

        assertThat(settings.name).isEqualTo(odd);
        assertThat(new Settings(PropertyStore.of(loaded)).name).isEqualTo(odd + "\0");
    }

    @Test
    @Tag(Tiers.SLOW)
    @EnabledOnOs(OS.LINUX)
    void whatTheJdksFileStoreTakesIsThereInTheNextRun(@TempDir Path folder) {
        String refused = run(folder, "write");

        assertThat(refused)
                .isEqualTo(
                        "0 1 2 3 4 5 6 7 8 b c e f 10 11 12 13 14 15 16 17 18 19 1a 1b 1c 1d 1e 1f d800 dbff dc00 dfff"
                                + " fffe ffff");
        assertThat(run(folder, "read")).isEqualTo(refused);
    }

    private static String run(Path folder, String mode) {
        return Command.briefJava(
                        folder,
                        "-Djava.util.prefs.userRoot=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        FileStoreRun.class.getName(),
                        mode)
                .succeeded()
                .lines()
                .reduce((earlier, last) -> last)
                .orElseThrow();
    }

    private static void assertRefused(String subject, ThrowingCallable write) {
        assertThatThrownBy(write)
                .isInstanceOf(ViolationException.class)
                .hasMessageContainingAll(subject, "was not stored", "use another store")
                .hasMessageNotContaining("secret");
    }
}
