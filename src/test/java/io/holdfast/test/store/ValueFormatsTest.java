package io.holdfast.test.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.store.PropertyStore;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The text of times, paths, ids, big numbers, lists and sets. */
class ValueFormatsTest {
    private final Properties properties = new Properties();
    private final Valued valued = new Valued(PropertyStore.of(properties));

    @Test
    void everyTextStoreWritesTheSample() throws IOException {
        MemoryPreferences preferences = new MemoryPreferences();
        Map<String, String> table = new HashMap<>();

        valued.fill();
        new Valued(PropertyStore.of(preferences)).fill();
        new Valued(PropertyStore.ofText(table::get, table::put)).fill();

        assertThat(List.<Object>of(properties, preferences.entries, table)).containsOnly(sample());
    }

    @Test
    void theSampleStaysReadable() throws IOException {
        assertThat(new Valued(PropertyStore.of(sample())).all()).isEqualTo(valued.fill());
    }

    @Test
    void aDirectPutWritesTheSameText() throws IOException {
        Properties direct = new Properties();
        for (Object value : valued.fill()) {
            PropertyStore.of(direct).put("key" + direct.size(), value);
        }

        assertThat(direct.values()).containsExactlyInAnyOrderElementsOf(sample().values());
    }

    @Property(seed = "7", tries = 500)
    void anyListOfStringsSurvivesAFile(
            @ForAll @Size(max = 4)
                    List<@StringLength(max = 4) @Chars({'a', ',', '"', ' ', '\\', '\n', '\u00a0'}) String> names)
            throws IOException {
        valued.names = names;
        StringWriter file = new StringWriter();
        properties.store(file, null);
        Properties loaded = new Properties();
        loaded.load(new StringReader(file.toString()));

        assertThat(new Valued(PropertyStore.of(loaded)).names).isEqualTo(names);
    }

    @Property(seed = "8", tries = 500)
    void anyTimeOrNumberReadsBackEqual(@ForAll long seconds, @ForAll int small, @ForAll byte scale) {
        Instant instant = Instant.ofEpochSecond(seconds / 400, Math.floorMod(small, 1_000_000_000));
        ZonedDateTime zoned = instant.atZone(ZoneId.of("America/St_Johns"));
        List<Object> written = List.of(
                valued.duration = Duration.ofSeconds(seconds / 2, small),
                valued.instant = instant,
                valued.zoned = zoned,
                valued.date = zoned.toLocalDate(),
                valued.year = Year.from(zoned),
                valued.month = YearMonth.from(zoned),
                valued.fee = BigDecimal.valueOf(seconds, scale));

        assertThat(valued.all()).filteredOn(Objects::nonNull).containsExactlyInAnyOrderElementsOf(written);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration | 30s            | PT30S
            duration | ' 500 ms '     | PT0.5S
            duration | -2h            | PT-2H
            duration | 1d             | PT24H
            duration | 5m             | PT5M
            duration | 7us            | PT0.000007S
            duration | pt30s          | PT30S
            date     | ' 2030-01-31 ' | 2030-01-31
            id       | 0000000A-0000-0000-0000-000000000000 | 0000000a-0000-0000-0000-000000000000
            fee      | +.50           | 0.50
            names    | 'a , b c,"d" ' | [a, b c, d]
            names    | ' '            | []
            waits    | 1h, 60m, 1s    | [PT1H, PT1S]
            levels   | fine, Info     | [Fine print, INFO]
            """)
    void typedTextWithOneMeaningIsRead(String key, String text, String expected) {
        properties.setProperty(key, text);

        assertThat(valued.all()).filteredOn(Objects::nonNull).singleElement().hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration | 3077
            duration | 77M
            duration | 1.77s
            duration | 7777777777777777777d
            duration | 77777777777777777777s
            date     | 2077-02-30
            date     | 01/02/2077
            instant  | 2077-01-31T10:15:30
            month    | 2077-13
            zone     | Europe/77
            uri      | a 77
            id       | 77-1-1-1-1
            fee      | 1,77
            huge     | 1.77
            names    | a,,77
            names    | 77,
            names    | "77
            names    | "a"77"b"
            names    | a"77,b"
            ports    | 77 78
            """)
    void otherTextIsRefusedAndNotShown(String key, String text) {
        properties.setProperty(key, text);

        assertThatThrownBy(valued::all)
                .isInstanceOf(ViolationException.class)
                .hasMessageContaining('"' + key + '"')
                .hasMessageNotContaining("77")
                .hasNoCause();
    }

    @Test
    @SuppressWarnings("unchecked")
    void aValueThatWouldNotReadBackIsNotStored(@TempDir Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            List<Runnable> writes = List.of(
                    () -> valued.path = zip.getPath("inside"),
                    () -> valued.names = Arrays.asList("a", null),
                    () -> valued.names = (List<String>) (List<?>) List.of(1));

            assertThat(writes)
                    .allSatisfy(write ->
                            assertThatThrownBy(write::run).hasMessageContaining("has no text that would read back"));
        }
        assertThat(properties).isEmpty();
    }

    @Test
    void ofTextRemovesAKeyByGivingTheSetterNull() {
        Map<String, String> table = new HashMap<>(Map.of("fee", "1"));

        new Valued(PropertyStore.ofText(table::get, table::put)).fee = null;

        assertThat(table).containsEntry("fee", null);
    }

    private static Properties sample() throws IOException {
        Properties sample = new Properties();
        try (InputStream in = ValueFormatsTest.class.getResourceAsStream("/store/values.properties")) {
            sample.load(in);
        }
        return sample;
    }
}
