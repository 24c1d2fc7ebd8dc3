package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Immutable;
import io.holdfast.test.support.Bypass;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Date;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SimpleTimeZone;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings("serial")
class DefensiveTest {
    static class Line implements Freezable {
        int quantity;
    }

    static class Routes extends LinkedHashMap<String, List<Line>> {
        List<String> notes = new ArrayList<>(List.of("note"));
        int puts;

        @Override
        public List<Line> get(Object key) {
            return super.get(key.toString().toLowerCase(Locale.ROOT));
        }

        @Override
        public List<Line> put(String key, List<Line> lines) {
            puts++;
            return super.put(key, lines);
        }
    }

    static class Days extends HashSet<Date> {}

    static class Config implements Freezable, Serializable, Cloneable {
        @Defensive
        final byte[] key = {1};

        @Defensive
        Object any;

        @Defensive
        List<int[]> rows;

        @Defensive
        Routes routes;

        @Override
        public Config clone() throws CloneNotSupportedException {
            return (Config) super.clone();
        }
    }

    @Immutable
    record Blob(@Defensive byte[] bytes, @Defensive Optional<Date> at) {}

    record Kind<T>(Supplier<T> value, Consumer<T> edit) {}

    static Stream<Kind<?>> kinds() {
        return Stream.of(
                new Kind<>(() -> new int[] {1}, array -> array[0] = 9),
                new Kind<>(() -> new int[][] {{1}}, array -> array[0][0] = 9),
                new Kind<>(() -> new Date[] {new Date(1)}, array -> array[0].setTime(9)),
                new Kind<>(() -> new Date(1), date -> date.setTime(9)),
                new Kind<>(() -> new java.sql.Timestamp(1), stamp -> stamp.setNanos(9)),
                new Kind<>(() -> new GregorianCalendar(2020, 1, 1), calendar -> calendar.add(Calendar.YEAR, 1)),
                new Kind<>(() -> new SimpleTimeZone(0, "Home"), zone -> zone.setRawOffset(9)),
                new Kind<>(BitSet::new, bits -> bits.set(9)),
                new Kind<>(() -> EnumSet.noneOf(DayOfWeek.class), days -> days.add(DayOfWeek.MONDAY)),
                new Kind<>(
                        () -> new EnumMap<>(Map.of(DayOfWeek.MONDAY, new Date(1))),
                        map -> map.get(DayOfWeek.MONDAY).setTime(9)),
                new Kind<>(() -> new Vector<>(List.of("a")), Vector::clear),
                new Kind<>(() -> new ConcurrentHashMap<>(Map.of("a", 1)), Map::clear),
                new Kind<>(
                        () -> new HashMap<>(Map.of("a", new Date(1))),
                        map -> map.get("a").setTime(9)),
                new Kind<>(
                        () -> {
                            Days days = new Days();
                            days.add(new Date(1));
                            return days;
                        },
                        days -> days.iterator().next().setTime(9)));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    @SuppressWarnings("unchecked")
    <T> void nobodyCanEditWhatAFrozenObjectShows(Kind<T> kind) throws CloneNotSupportedException {
        T given = kind.value().get();
        Config config = new Config();
        config.any = given;
        Config frozenCopy = Copies.frozen(config);

        config.freeze();
        Config thawed = Copies.thawed(config);
        Stream.of(given, config.any, frozenCopy.any, thawed.any, config.clone().any)
                .forEach(value -> kind.edit().accept((T) value));

        assertThat(config.any)
                .isInstanceOf(given.getClass())
                .isEqualTo(kind.value().get());
        assertThat(frozenCopy.any).isEqualTo(kind.value().get());
        assertThat(thawed.any).isNotEqualTo(kind.value().get());
    }

    @Test
    void beforeTheFreezeTheFieldIsAnOrdinaryOne() {
        Config config = new Config();

        config.key[0] = 9;

        assertThat(config.key).isSameAs(config.key).containsExactly(9);
        assertThat(Copies.thawed(config).key).isNotSameAs(config.key).containsExactly(9);
    }

    @Test
    void theFieldItselfIsFrozenAndSerializationSeesItsOwnCopy() {
        Config config = new Config();
        byte[] old = config.key;

        config.freeze();
        old[0] = 9;

        assertThatThrownBy(() -> config.any = null).isInstanceOf(FrozenException.class);
        assertThat(Bypass.reserialize(config).key).containsExactly(1);
    }

    @Test
    void aCollectionAroundCopiesIsFrozen() {
        Config config = new Config();
        config.rows = new ArrayList<>(List.of(new int[] {1}));

        config.freeze();
        config.rows.get(0)[0] = 9;

        assertThat(config.rows.get(0)).containsExactly(1);
        assertThatThrownBy(config.rows::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void aSubclassKeepsItsBehaviourAndWhatItHoldsIsFrozen() {
        Line line = new Line();
        Config config = new Config();
        config.routes = new Routes();
        config.routes.put("north", new ArrayList<>(List.of(line)));

        config.freeze();
        config.routes.clear();

        assertThat(config.routes.get("NORTH")).containsExactly(line);
        assertThat(config.routes.puts).isOne();
        assertThat(line.isFrozen()).isTrue();
        assertThatThrownBy(config.routes.get("north")::clear).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(config.routes.notes::clear).isInstanceOf(UnsupportedOperationException.class);

        Routes thawed = Copies.thawed(config).routes;
        thawed.get("NORTH").get(0).quantity++;
        thawed.notes.clear();
        assertThat(config.routes.notes).containsExactly("note");
        assertThat(line.quantity).isZero();
    }

    @Test
    void sharingAndCyclesInsideTheValueAreKept() {
        int[] shared = {1};
        Object[] array = {shared, shared, null};
        array[2] = array;
        Config config = new Config();
        config.any = array;

        config.freeze();

        Object[] copy = (Object[]) config.any;
        assertThat(copy[0] == copy[1] && copy[0] != shared && copy[2] == copy).isTrue();
    }

    @Test
    void anObstacleInsideIsNamedAndNothingIsCopiedOrFrozen() {
        Line line = new Line();
        Config config = new Config();
        config.any = new Object[] {line, new Random()};

        assertThatThrownBy(config::freeze).hasMessageStartingWith("DefensiveTest.Config.any[1] cannot be frozen");

        assertThat(line.isFrozen()).isFalse();
        assertThat(config.key).isSameAs(config.key);
    }

    @Test
    void aRecordGivesCopiesAndKeepsItsHashCode() {
        byte[] bytes = {1};
        Blob blob = new Blob(bytes, Optional.of(new Date(1)));

        blob.bytes()[0] = 9;
        blob.at().orElseThrow().setTime(9);
        bytes[0] = 9;

        assertThat(blob.bytes()).containsExactly(1);
        assertThat(blob.at()).contains(new Date(1));
        assertThat(new HashSet<>(Set.of(blob)).contains(blob)).isTrue();
    }

    @Test
    void aDeserializedImmutableObjectGivesCopiesToo() {
        Seal seal = Bypass.reserialize(new Seal());

        seal.bytes[0] = 9;

        assertThat(seal.bytes).containsExactly(1);
    }

    @Immutable
    static class Seal implements Serializable {
        @Defensive
        byte[] bytes = {1};
    }
}
