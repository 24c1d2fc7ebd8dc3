package io.holdfast.test.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import io.holdfast.test.store.Typed.Level;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What both text stores write, and what they make of text that was typed. */
class TextFormatTest {
    private final Properties properties = new Properties();
    private final MemoryPreferences preferences = new MemoryPreferences();
    private final List<Typed> both =
            List.of(new Typed(PropertyStore.of(properties)), new Typed(PropertyStore.of(preferences)));

    @Test
    void theSampleIsWhatIsWritten() throws IOException {
        for (Typed typed : both) {
            typed.flag = true;
            typed.letter = ' ';
            typed.tiny = Byte.MIN_VALUE;
            typed.small = Short.MAX_VALUE;
            typed.count = 0;
            typed.big = Long.MIN_VALUE;
            typed.ratio = 0.1f;
            typed.amount = -1.25e-7;
            typed.boxed = 42;
            typed.level = Level.FINE;
            typed.text = " caf\u00e9 = 5\n";
        }

        assertThat(properties).isEqualTo(sample());
        assertThat(preferences.entries).isEqualTo(sample());
    }

    @Test
    void theSampleStaysReadable() throws IOException {
        sample().forEach((key, text) -> type((String) key, (String) text));

        for (Typed typed : both) {
            assertThat(typed.all())
                    .containsExactly(
                            true,
                            ' ',
                            Byte.MIN_VALUE,
                            Short.MAX_VALUE,
                            0,
                            Long.MIN_VALUE,
                            0.1f,
                            -1.25e-7,
                            42,
                            Level.FINE,
                            " caf\u00e9 = 5\n");
        }
    }

    @Property(seed = "4", tries = 500)
    void whatIsWrittenReadsBackTheSame(@ForAll long bits, @ForAll char letter, @ForAll String text) {
        Typed typed = both.get(0);
        float ratio = Float.intBitsToFloat((int) bits);
        double amount = Double.longBitsToDouble(bits);

        typed.big = bits;
        typed.ratio = ratio;
        typed.amount = amount;
        typed.letter = letter;
        typed.text = text;

        assertThat(List.<Object>of(typed.big, typed.ratio, typed.amount, typed.letter, typed.text))
                .containsExactly(bits, ratio, amount, letter, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flag   | TRUE             | true
            flag   | ' False\t'       | false
            flag   | '\u00a0true\u200b' | true
            flag   | Yes              | true
            flag   | no               | false
            flag   | ON               | true
            flag   | off              | false
            flag   | ' 1'             | true
            flag   | 0                | false
            count  | '8080  '         | 8080
            count  | +5               | 5
            count  | 010              | 10
            boxed  | ' -3 '           | -3
            amount | ' 1.5 '          | 1.5
            amount | .5               | 0.5
            amount | 5.               | 5.0
            amount | 2e3              | 2000.0
            amount | -0.0             | -0.0
            amount | 0e-999           | 0.0
            amount | nan              | NaN
            ratio  | -INFINITY        | -Infinity
            letter | ' ; '            | ;
            level  | ' info '         | INFO
            level  | Mb               | Mb
            level  | MB               | MB
            text   | ' as is '        | ' as is '
            text   | ''               | ''
            """)
    void typedTextGivesTheCleanValue(String key, String text, String expected) {
        type(key, text);

        assertThat(both).map(typed -> String.valueOf(typed.read(key))).containsOnly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flag   | ture
            flag   | yep
            flag   | 2
            flag   | 'true # on'
            flag   | '"true"'
            count  | 1,000
            count  | 1.000
            count  | 1 000
            count  | 1_000
            count  | 1e3
            count  | 0x1F
            count  | 30s
            count  | 2147483649
            tiny   | 200
            small  | -40000
            big    | 9223372036854775809
            boxed  | null
            amount | 1,5
            amount | 1,234.5
            amount | 5d
            amount | 0x1p3
            amount | 50%
            amount | 1e999
            amount | 1e-999
            ratio  | 1e39
            ratio  | 1e-46
            letter | xy
            level  | Fine print
            level  | mB
            level  | 0
            """)
    void anyOtherTextIsRefusedByKeyAndNotShown(String key, String text) {
        type(key, text);

        for (Typed typed : both) {
            assertThatThrownBy(() -> typed.read(key))
                    .isExactlyInstanceOf(ViolationException.class)
                    .hasMessageContainingAll('"' + key + '"', "java.lang.String")
                    .hasMessageNotContaining(text)
                    .hasNoCause();
        }
    }

    @ParameterizedTest
    @CsvSource({"flag", "letter", "count", "amount", "boxed", "level"})
    void anEmptyValueIsNeitherZeroNorTheDefault(String key) {
        for (String blank : List.of("", "  ")) {
            type(key, blank);

            for (Typed typed : both) {
                assertThatThrownBy(() -> typed.read(key)).isInstanceOf(ViolationException.class);
            }
        }
    }

    enum Access {
        READ_ONLY
    }

    @Test
    void aHyphenStandsForTheUnderscoreOfAnEnumConstant() {
        class Share {
            @Store
            final PropertyStore store = PropertyStore.of(properties);

            @Stored
            Access access;
        }
        properties.setProperty("access", "read-only");

        assertThat(new Share().access).isEqualTo(Access.READ_ONLY);
    }

    @Test
    void theMessageSaysWhatToType() {
        type("level", "loud");

        assertThatThrownBy(() -> both.get(0).read("level"))
                .hasMessage("Typed.level is @Stored and has the type io.holdfast.test.store.Typed$Level, but the key"
                        + " \"level\" holds a java.lang.String that cannot be read as one. Store one of INFO, FINE, Mb,"
                        + " MB, or remove the key to get the default.");
    }

    @Test
    @ResourceLock(Resources.LOCALE)
    void theLocaleChangesNothing() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            type("level", "info");
            type("ratio", "INFINITY");
            both.get(0).amount = 1234.5;

            assertThat(both.get(0).all()).contains(Level.INFO, Float.POSITIVE_INFINITY, 1234.5);
            assertThat(properties).containsEntry("amount", "1234.5");
        } finally {
            Locale.setDefault(before);
        }
    }

    private void type(String key, String text) {
        properties.setProperty(key, text);
        preferences.put(key, text);
    }

    private static Properties sample() throws IOException {
        Properties sample = new Properties();
        try (InputStream in = TextFormatTest.class.getResourceAsStream("/store/written.properties")) {
            sample.load(in);
        }
        return sample;
    }
}
