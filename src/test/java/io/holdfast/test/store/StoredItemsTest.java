package io.holdfast.test.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.SetFeature;
import io.holdfast.change.Tracked;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import io.holdfast.test.support.Contracts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Edits of a list or set that a text store keeps. */
class StoredItemsTest {
    static class Settings implements Tracked {
        @Store
        final PropertyStore store;

        @Stored
        List<String> hosts = new ArrayList<>(List.of("alpha"));

        @Stored
        Set<String> tags = Set.of();

        Settings(Properties file) {
            store = PropertyStore.of(file);
        }
    }

    static class Config implements Freezable {
        List<String> hosts;
        Set<String> tags;
    }

    private final Properties file = new Properties();
    private final Settings settings = new Settings(file);

    @Test
    void aDefaultIsStoredByItsFirstEditAndNotByARead() {
        assertThat(settings.hosts).containsExactly("alpha");
        assertThat(file).isEmpty();

        settings.hosts.add("beta");
        settings.tags.add("x");

        assertThat(file).isEqualTo(Map.of("hosts", "alpha,beta", "tags", "x"));
        file.clear();
        assertThat(settings.hosts).containsExactly("alpha");
    }

    @Test
    void anEditThatFailsChangesNeitherTheListNorTheStore() {
        List<String> hosts = settings.hosts;

        assertThatThrownBy(() -> hosts.addAll(Arrays.asList("beta", null))).isInstanceOf(NullPointerException.class);

        assertThat(hosts).containsExactly("alpha");
        assertThat(file).isEmpty();
    }

    @Test
    void anEditThatWouldUndoALaterChangeIsRefused() {
        List<String> early = settings.hosts;
        settings.hosts.add("beta");

        assertThatThrownBy(() -> early.add("gamma")).hasMessageContainingAll("Settings.hosts", "Read the field again");
        assertThat(file.getProperty("hosts")).isEqualTo("alpha,beta");
    }

    @Test
    void anAssignmentIsTrackedWithAnOldValueThatStaysAsItWas() {
        settings.hosts = List.of("beta");
        settings.hosts.add("gamma");
        settings.rejectChanges();

        assertThat(settings.hosts).containsExactly("alpha");
    }

    @Test
    void freezingCopyingAndSerializingGivePlainCollections() throws Exception {
        Config config = new Config();
        config.hosts = settings.hosts;
        config.tags = settings.tags;
        Copies.thawed(config).hosts.add("in the copy");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(List.of(config.hosts, config.tags));
        config.freeze();

        assertThat(file).isEmpty();
        assertThatThrownBy(() -> config.hosts.add("x")).isInstanceOf(UnsupportedOperationException.class);
        assertThat(bytes.toString(StandardCharsets.ISO_8859_1)).doesNotContain("holdfast");
        assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .isEqualTo(List.of(List.of("alpha"), Set.of()));
    }

    @TestFactory
    Stream<DynamicTest> theyKeepTheContractsOfListAndSet() {
        return Stream.of(
                Contracts.suite(
                        "List",
                        ListTestSuiteBuilder.using(new TestStringListGenerator() {
                            @Override
                            protected List<String> create(String[] items) {
                                Settings fresh = new Settings(new Properties());
                                fresh.hosts = List.of(items);
                                return fresh.hosts;
                            }
                        }),
                        ListFeature.GENERAL_PURPOSE),
                Contracts.suite(
                        "Set",
                        SetTestSuiteBuilder.using(new TestStringSetGenerator() {
                            @Override
                            protected Set<String> create(String[] items) {
                                Settings fresh = new Settings(new Properties());
                                fresh.tags = new LinkedHashSet<>(List.of(items));
                                return fresh.tags;
                            }
                        }),
                        SetFeature.GENERAL_PURPOSE,
                        CollectionFeature.KNOWN_ORDER));
    }
}
