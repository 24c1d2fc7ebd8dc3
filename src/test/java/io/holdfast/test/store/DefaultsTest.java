package io.holdfast.test.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Assignments during construction and class initialization. */
class DefaultsTest {
    private final Map<String, Object> map = new HashMap<>();

    static class Settings {
        @Stored
        int volume = 5;

        @Stored
        String theme;

        final int volumeBeforeTheStore = volume;
        final int volumeWithTheStore;

        @Store
        final Map<String, Object> table;

        Settings(Map<String, Object> table) {
            this.table = table;
            volumeWithTheStore = volume;
            setTheme("light");
        }

        Settings(Map<String, Object> table, String theme) {
            this(table);
            this.theme = theme;
        }

        final void setTheme(String theme) {
            this.theme = theme;
        }
    }

    static class Loud extends Settings {
        Loud(Map<String, Object> table) {
            super(table);
            volume = 11;
        }
    }

    @Test
    void aFieldInitializerDoesNotOverwriteTheStoredValueAtTheNextStart() {
        new Settings(map).volume = 8;

        assertThat(new Settings(map).volume).isEqualTo(8);
        assertThat(map).containsOnly(entry("volume", 8));
    }

    @Test
    void settersChainedConstructorsAndSubclassConstructorsOnlySetTheDefault() {
        assertThat(new Settings(map).theme).isEqualTo("light");
        assertThat(new Settings(map, "dark").theme).isEqualTo("dark");
        assertThat(new Loud(map).volume).isEqualTo(11);
        assertThat(map).isEmpty();
    }

    @Test
    void aConstructorReadsTheDefaultUntilItHasAStore() {
        map.put("volume", 8);

        Settings settings = new Settings(map);

        assertThat(settings.volumeBeforeTheStore).isEqualTo(5);
        assertThat(settings.volumeWithTheStore).isEqualTo(8);
    }

    static class Muter {
        Muter(Settings finished) {
            finished.volume = 0;
        }
    }

    @Test
    void aConstructorsWriteToAFinishedObjectIsStored() {
        new Muter(new Settings(map));

        assertThat(map).containsOnly(entry("volume", 0));
    }

    static final Map<String, Object> GLOBAL = new HashMap<>();

    static class Limits {
        @Stored
        static int retries = 3;

        @Stored
        static int timeout;

        @Store
        static final Map<String, Object> TABLE = GLOBAL;

        static {
            reset();
        }

        static void reset() {
            timeout = 30;
        }
    }

    @Test
    void aStaticInitializerOnlySetsTheDefault() {
        GLOBAL.put("retries", 9);

        assertThat(Limits.retries).isEqualTo(9);
        assertThat(Limits.timeout).isEqualTo(30);
        assertThat(GLOBAL).doesNotContainKey("timeout");

        Limits.reset();
        assertThat(GLOBAL).contains(entry("retries", 9), entry("timeout", 30));
    }

    static class Elsewhere {
        static final Map<String, Object> TABLE = new HashMap<>();

        @Store
        static Map<String, Object> table() {
            return TABLE;
        }
    }

    static class Untouched extends Elsewhere {
        static {
            TABLE.put("initialized", true);
        }

        @Stored
        static int level = 1;
    }

    @Test
    void aWriteThatIsTheFirstUseOfItsClassInitializesItAndIsStored() {
        Untouched.level = 2;

        assertThat(Elsewhere.TABLE).containsOnly(entry("initialized", true), entry("level", 2));
    }

    abstract static class Widget {
        Widget() {
            reset();
        }

        abstract void reset();
    }

    static class Slider extends Widget {
        @Store
        final Map<String, Object> table = new HashMap<>();

        @Stored
        int position;

        @Override
        void reset() {
            position = 50;
        }
    }

    @Test
    void anOverrideThatAPlainSuperclassConstructorCallsOnlySetsTheDefault() {
        Slider slider = new Slider();

        assertThat(slider.position).isEqualTo(50);
        assertThat(slider.table).isEmpty();
    }
}
