package io.holdfast.test.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** A field warns once of each key, so every test has fields of its own. */
@Isolated
class SimilarKeysTest {
    private final Logger logger = Logger.getLogger(Stored.class.getName());
    private final List<LogRecord> logged = new ArrayList<>();

    abstract static class Base {
        @Store
        PropertyStore store;

        @Stored
        int url;
    }

    static class Server extends Base {
        @Stored
        int port = 80;

        @Stored
        int maxSize;

        @Stored(key = "URL")
        int link;

        @Stored
        int late;

        @Stored
        int marked;

        @Stored
        int present;

        @Stored
        int often;
    }

    static class Session {
        @Store
        static Map<String, Object> values;

        @Stored
        static String userName;
    }

    @SuppressWarnings("serial") // It is never serialized.
    class Counting extends Properties {
        @Override
        public Set<String> stringPropertyNames() {
            listings++;
            return super.stringPropertyNames();
        }
    }

    private final Server server = new Server();
    private int listings;

    @BeforeEach
    void listen() {
        logger.setFilter(entry -> !logged.add(entry));
    }

    @AfterEach
    void stopListening() {
        logger.setFilter(null);
    }

    @Test
    void theFieldKeepsItsDefaultAndOneWarningNamesBothKeys() {
        for (int i = 0; i < 3; i++) {
            use("PORT");
            assertThat(server.port).isEqualTo(80);
        }

        assertThat(logged).singleElement().satisfies(entry -> {
            assertThat(entry.getLevel()).isEqualTo(Level.WARNING);
            assertThat(entry.getMessage())
                    .contains("SimilarKeysTest.Server.port", "\"port\"", "\"PORT\"")
                    .doesNotContain("4711");
        });
    }

    @Test
    void caseSeparatorsAndPastedBlanksAreNearMissesAndOtherWordsAreNot() {
        List<String> near = List.of("maxsize", "MAX_SIZE", "max-size", "max.size", "Max Size", "maxSize\u00A0");
        List<String> keys = new ArrayList<>(near);
        keys.addAll(List.of("maxSize2", "db.maxSize", "max", ";maxSize"));

        for (String key : keys) {
            use(key);
            assertThat(server.maxSize).isZero();
        }

        assertThat(similarKeys()).isEqualTo(near);
    }

    @Test
    void aKeyOfAnotherFieldOrBesideTheRightOneIsNoNearMiss() {
        use("URL");
        assertThat(server.url).isZero();
        use("url");
        assertThat(server.link).isZero();
        use("PRESENT").setProperty("present", "1");
        assertThat(server.present).isEqualTo(1);

        assertThat(logged).isEmpty();
    }

    @Test
    void propertiesThatAreLoadedLaterTheirDefaultsAndPreferencesAreSearched() {
        Properties properties = use("other");
        assertThat(server.late).isZero();
        properties.setProperty("LATE", "1");
        assertThat(server.late).isZero();

        server.store = PropertyStore.of(new Properties(use("Late")));
        assertThat(server.late).isZero();

        MemoryPreferences preferences = new MemoryPreferences();
        preferences.put("la-te", "1");
        server.store = PropertyStore.of(preferences);
        assertThat(server.late).isZero();

        assertThat(similarKeys()).containsExactly("LATE", "Late", "la-te");
    }

    @Test
    void aByteOrderMarkDoesNotHideANearMiss() throws IOException {
        use("other").load(new ByteArrayInputStream("\uFEFFMARKED=1".getBytes(UTF_8)));

        assertThat(server.marked).isZero();

        assertThat(similarKeys()).containsExactly("MARKED");
    }

    @Test
    @SuppressWarnings("serial") // The map is never serialized.
    void onlyTheJdksMapsAreListed() {
        Session.values = Map.of("user_name", "Ada");
        assertThat(Session.userName).isNull();
        Session.values = new HashMap<>(Map.of("USER_NAME", "Ada")) {};
        assertThat(Session.userName).isNull();

        assertThat(similarKeys()).containsExactly("user_name");
    }

    @Test
    void absentReadsDoNotGoOnSearching() {
        Properties same = new Counting();
        for (int i = 0; i < 500; i++) {
            server.store = PropertyStore.of(same);
            assertThat(server.often).isZero();
        }
        assertThat(listings).isEqualTo(1);

        for (int i = 0; i < 500; i++) {
            server.store = PropertyStore.of(new Counting());
            assertThat(server.often).isZero();
        }
        assertThat(listings).isEqualTo(100);
    }

    private Properties use(String key) {
        Properties properties = new Properties();
        properties.setProperty(key, "4711");
        server.store = PropertyStore.of(properties);
        return properties;
    }

    private List<String> similarKeys() {
        return logged.stream().map(entry -> entry.getMessage().split("\"")[3]).toList();
    }
}
