package io.holdfast.test.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.prefs.Preferences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How {@code PropertyStore.of} treats the properties or preferences behind it. */
class TextStoresTest {
    private final Properties properties = new Properties();
    private final MemoryPreferences preferences = new MemoryPreferences();
    private final Typed inProperties = new Typed(PropertyStore.of(properties));
    private final Typed inPreferences = new Typed(PropertyStore.of(preferences));

    @Test
    void nullRemovesTheKeySoTheDefaultReturns() {
        for (Typed typed : List.of(inProperties, inPreferences)) {
            typed.text = "set";
            typed.text = null;

            assertThat(typed.text).isEqualTo("default");
        }
        assertThat(properties).isEmpty();
        assertThat(preferences.entries).isEmpty();
    }

    @Test
    void usedDirectlyAStoreTakesValuesAndGivesText() {
        PropertyStore store = PropertyStore.of(preferences);

        store.put("level", Typed.Level.FINE);

        assertThat(store.get("level")).isEqualTo("FINE");
        assertThat(store.get("absent")).isNull();
        assertThatThrownBy(() -> store.put("where", Locale.ROOT)).hasMessageContainingAll("\"where\"", "Locale");
    }

    @Test
    void theDefaultsOfThePropertiesComeBeforeTheFieldsAndAreNotWritten() {
        properties.setProperty("count", "3");
        Typed layered = new Typed(PropertyStore.of(new Properties(properties)));

        layered.count++;

        assertThat(layered.count).isEqualTo(4);
        assertThat(properties).containsOnly(entry("count", "3"));
    }

    @Test
    void aValueThatWasPutInAsAnObjectIsNotTakenForAbsent() {
        properties.put("count", 3);
        properties.put("flag", 1);

        assertThat(inProperties.count).isEqualTo(3);
        assertThatThrownBy(() -> inProperties.read("flag")).hasMessageContainingAll("boolean", "java.lang.Integer");
    }

    @Test
    void aValueThatIsNotTextInTheDefaultsIsNotTakenForAbsent() {
        properties.put("count", 3);
        Typed layered = new Typed(PropertyStore.of(new Properties(new Properties(properties))));

        assertThatThrownBy(() -> layered.read("count"))
                .isInstanceOf(ViolationException.class)
                .hasMessageContainingAll("\"count\"", "not a string in the defaults");
        assertThat(layered.text).isEqualTo("default");
        layered.count = 4;
        assertThat(layered.count).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aByteOrderMarkDoesNotHideTheFirstKey(boolean throughReader) throws IOException {
        String file = "\uFEFFcount=3\r\n";
        if (throughReader) {
            properties.load(new StringReader(file));
        } else {
            properties.load(new ByteArrayInputStream(file.getBytes(UTF_8)));
        }
        assertThat(new Typed(PropertyStore.of(new Properties(properties))).count)
                .isEqualTo(3);

        inProperties.count++;

        assertThat(properties).containsOnly(entry("count", "4"));
    }

    @Test
    void aKeyThatIsIndentedAfterAByteOrderMarkIsNotTakenForAbsent() throws IOException {
        properties.load(new StringReader("\uFEFF  count = 3\nflag=true"));

        assertThat(inProperties.flag).isTrue();
        assertThatThrownBy(() -> inProperties.count++)
                .isInstanceOf(ViolationException.class)
                .hasMessageContaining("\"count\" cannot be looked up, because it is indented");
        assertThat(PropertyStore.of(properties).get("co")).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM"})
    void aFileLoadedInTheWrongEncodingIsNotTakenForEmpty(String encoding) throws IOException {
        for (String file : List.of("flag=true", "count=3\nflag = true", "# note\r\n  flag: true\r\n")) {
            Properties fromStream = new Properties();
            fromStream.load(new ByteArrayInputStream(file.getBytes(encoding)));
            Properties fromReader = new Properties();
            fromReader.load(new StringReader(new String(file.getBytes(encoding), UTF_8)));

            for (Properties loaded : List.of(fromStream, fromReader, new Properties(fromStream))) {
                assertThatThrownBy(() -> new Typed(PropertyStore.of(loaded)).read("flag"))
                        .isInstanceOf(ViolationException.class)
                        .hasMessageContainingAll("\"flag\"", "UTF-16");
            }
        }
    }

    @Test
    void textTooLongForPreferencesIsRefusedAndNotShown() {
        String longest = "s".repeat(Preferences.MAX_VALUE_LENGTH);
        inPreferences.text = longest;

        assertThatThrownBy(() -> inPreferences.text += "!")
                .isInstanceOf(ViolationException.class)
                .hasMessageContaining("\"text\"")
                .hasMessageNotContaining("sss");
        assertThat(inPreferences.text).isEqualTo(longest);
    }

    class Regions {
        @Store
        final PropertyStore store = PropertyStore.of(properties);

        @Stored
        List<Locale> known = List.of();

        @Stored
        Object anything;
    }

    @Test
    void aFieldThatCouldNotBeReadBackIsRefusedAtItsFirstUse() {
        Regions regions = new Regions();

        assertThatThrownBy(() -> regions.known.isEmpty())
                .isInstanceOf(MisuseException.class)
                .hasMessageStartingWith("TextStoresTest.Regions.known has the type java.util.List<java.util.Locale>");
        assertThatThrownBy(() -> regions.anything = 5).hasMessageEndingWith("[stored-not-text]");
        assertThat(properties).isEmpty();
    }
}
