package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.collect.HashBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableRangeSet;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Range;
import com.google.common.primitives.ImmutableIntArray;
import io.holdfast.MisuseException;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Mutable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.Date;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.Vector;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What freeze() lets pass, what it refuses, and that a refusal changes nothing. */
class RefusalTest {
    static class Order implements Freezable {
        String note;
        List<Line> lines = new ArrayList<>();
        Map<String, Object> extras = new HashMap<>();
    }

    static class Line implements Freezable {
        Object photo;
    }

    static final class Money {
        final BigDecimal amount = BigDecimal.ONE;
        final Currency currency = Currency.getInstance("EUR");
    }

    static class Counter {
        int count;
    }

    record Price(int cents) implements Forwardable {}

    record Box(Object content) {}

    record Names(List<String> names) {}

    static Stream<Object> immutable() {
        String captured = "x".repeat(2);
        return Stream.of(
                "text",
                1,
                1L,
                1.5,
                'c',
                true,
                DayOfWeek.MONDAY,
                Instant.EPOCH,
                Duration.ZERO,
                ZonedDateTime.ofInstant(Instant.EPOCH, ZoneId.of("Europe/Paris")),
                DateTimeFormatter.ISO_DATE,
                BigDecimal.TEN,
                BigInteger.TEN,
                new UUID(1, 2),
                URI.create("urn:a"),
                Path.of("a"),
                Locale.UK,
                Pattern.compile("a"),
                StandardCharsets.UTF_8,
                String.class,
                new Object(),
                OptionalInt.of(1),
                Optional.empty(),
                String.CASE_INSENSITIVE_ORDER,
                (Supplier<String>) () -> captured,
                new Money(),
                new Box(new Money()),
                new Names(List.of("a")),
                List.of("a"),
                Map.of("a", List.of()),
                Collections.emptySet(),
                ImmutableList.of("a"),
                ImmutableMap.of("a", 1),
                ImmutableListMultimap.of("a", new Money()),
                ImmutableSetMultimap.of("a", 1),
                ImmutableTable.of(1, 2, "a"),
                ImmutableRangeSet.of(Range.closed(1, 2)),
                ImmutableIntArray.of(1, 2),
                Logger.getLogger("freeze"),
                System.getLogger("freeze"),
                Level.FINE,
                Runnable.class.getAnnotation(FunctionalInterface.class),
                Runnable.class.getMethods()[0],
                Names.class.getRecordComponents()[0].getGenericType(),
                List.class.getTypeParameters()[0],
                String.class.getModule(),
                Comparator.comparing(String::length),
                Comparator.nullsFirst(Comparator.comparing(String::length)
                        .thenComparing(text -> text + captured)
                        .reversed()),
                Map.Entry.comparingByKey());
    }

    @ParameterizedTest
    @MethodSource("immutable")
    void aValueKnownToBeImmutablePassesAsItIs(Object value) {
        Line line = new Line();
        line.photo = value;

        line.freeze();

        assertThat(line.isFrozen()).isTrue();
        assertThat(line.photo).isSameAs(value);
    }

    static Stream<Box> unprotectable() {
        List<String> captured = new ArrayList<>();
        return Stream.of(
                        new byte[0],
                        new String[] {"a"},
                        new Date(),
                        new java.sql.Timestamp(0),
                        new StringBuilder(),
                        new AtomicInteger(),
                        ByteBuffer.allocate(1),
                        new DateTimeFormatterBuilder(),
                        new BigDecimal(1) {},
                        ClassLoader.getSystemClassLoader(),
                        new Counter(),
                        new ThreadLocal<>(),
                        new ThreadLocal<>() {},
                        new Price(1),
                        Comparator.<String, Integer>comparing(captured::indexOf).reversed(),
                        Function.identity().andThen(Object::toString),
                        new Vector<>(),
                        EnumSet.of(DayOfWeek.MONDAY),
                        ImmutableList.of(new ArrayList<>()),
                        ImmutableListMultimap.of("a", new Date()),
                        ImmutableTable.of(1, new Counter(), "a"),
                        List.of(new ArrayList<>(List.of(new Date()))),
                        Optional.of(new Date()),
                        Map.entry("a", new Date()),
                        new Box(new Counter()),
                        new Names(new ArrayList<>()),
                        (Runnable) captured::clear)
                .map(Box::new);
    }

    @ParameterizedTest
    @MethodSource("unprotectable")
    void whatCannotBeProtectedIsRefusedByItsPathAndNothingIsFrozen(Box value) {
        Order order = new Order();
        List<Line> lines = order.lines;
        lines.addAll(List.of(new Line(), new Line(), new Line()));
        lines.get(2).photo = value.content();

        assertThatThrownBy(order::freeze)
                .isExactlyInstanceOf(MisuseException.class)
                .hasMessageStartingWith("RefusalTest.Order.lines[2].photo")
                .hasMessageEndingWith("[cannot-freeze]");

        assertThat(order.isFrozen()).isFalse();
        assertThat(order.lines).isSameAs(lines).noneMatch(Line::isFrozen);
        lines.get(2).photo = null;
        order.freeze();
        assertThat(order.lines).allMatch(Line::isFrozen);
    }

    @Test
    void aPathThroughAMapShowsNoKey() {
        Order order = new Order();
        order.extras.put("password", new char[1]);

        assertThatThrownBy(order::freeze)
                .hasMessage("RefusalTest.Order.extras[0].value cannot be frozen: it is an array, whose elements anyone"
                        + " can assign. Use a List, mark the field @Defensive to give each reader a copy, or mark the"
                        + " field @Shallow to leave its value alone."
                        + " [cannot-freeze]");
    }

    @Test
    void aLongPathIsShortened() {
        Line first = new Line();
        first.photo = new Date();
        for (int i = 0; i < 10_000; i++) {
            Line line = new Line();
            line.photo = first;
            first = line;
        }

        assertThatThrownBy(first::freeze)
                .message()
                .contains(".photo.(9978 more).photo")
                .hasSizeLessThan(400);
    }

    @Test
    void aMutableForeignObjectIsNamedWithItsField() {
        Line line = new Line();
        line.photo = new Counter();

        assertThatThrownBy(line::freeze).hasMessageContaining("RefusalTest.Counter.count. Make it Freezable");
    }

    @Test
    void aCollectionDeclaredAsAClassWithoutAFrozenFormIsRefusedAtAnyDepth() {
        class Direct implements Freezable {
            Vector<String> names = new Vector<>();
        }
        class Nested<T> implements Freezable {
            List<T> rows = new ArrayList<>();
        }
        class Table extends Nested<Vector<String>> {}
        Table table = new Table();
        table.rows.add(new Vector<>());

        assertThatThrownBy(new Direct()::freeze)
                .hasMessageContainingAll("Direct.names cannot be frozen: it is declared Vector", "@Defensive");
        assertThatThrownBy(table::freeze).hasMessageContaining("Table.rows[0] cannot be frozen: it is declared Vector");
    }

    @Test
    void anArrayInsideAForeignObjectNamesTheListOfImmutableTypes() {
        Line line = new Line();
        line.photo = new Box(new byte[1]);

        assertThatThrownBy(line::freeze)
                .hasMessageContainingAll("RefusalTest.Box is not Freezable", "META-INF/holdfast/immutable-types");
    }

    @Test
    void everyObstacleIsListed() {
        Order order = new Order();
        order.extras.put("a", new Date());
        order.extras.put("b", new Counter());
        order.lines.add(new Line());
        order.lines.get(0).photo = new byte[1];

        assertThat(catchThrowable(order::freeze).getMessage().lines())
                .map(line -> line.substring(0, line.indexOf(' ')))
                .containsExactlyInAnyOrder(
                        "RefusalTest.Order.extras[0].value",
                        "RefusalTest.Order.extras[1].value",
                        "RefusalTest.Order.lines[0].photo");
    }

    @Test
    void twentyObstaclesAreListedAndRepeatsCrowdOutNoOther() {
        Order order = new Order();
        for (int i = 0; i < 100; i++) {
            order.lines.add(new Line());
            order.lines.get(i).photo = i < 99 ? new byte[1] : new Date();
        }

        assertThat(catchThrowable(order::freeze).getMessage().lines())
                .hasSize(21)
                .anyMatch(line -> line.startsWith("RefusalTest.Order.lines[99].photo"))
                .endsWith("These are 20 of 100 obstacles. [cannot-freeze]");
    }

    @Test
    @SuppressWarnings("serial")
    void noRefusalAdvisesEditingTheJdk() {
        class Routes extends LinkedHashMap<String, String> implements Freezable {}
        class Stamp extends Date {}
        Line line = new Line();
        line.photo = new Stamp();

        assertThatThrownBy(new Routes()::freeze)
                .message()
                .hasLineCount(1)
                .contains("it extends LinkedHashMap", "@Defensive")
                .doesNotContain("Make ");
        assertThatThrownBy(line::freeze).message().contains("@Defensive").doesNotContain("Make ");
    }

    @Test
    void whatGuavasHoldersAndTheJdksComparatorsHoldIsFrozen() {
        List<Line> held = List.of(new Line(), new Line(), new Line());
        Line third = held.get(2);
        Line line = new Line();
        line.photo = List.of(
                ImmutableListMultimap.of("a", held.get(0)),
                ImmutableTable.of("a", held.get(1), 1),
                Comparator.comparing(any -> third.isFrozen()));

        line.freeze();

        assertThat(held).allMatch(Line::isFrozen);
    }

    @ParameterizedTest
    @MethodSource("immutable")
    void aValueKnownToBeImmutableSurvivesACopy(Object value) {
        Line line = new Line();
        line.photo = value;

        assertThat(Copies.thawed(Copies.frozen(line)).photo)
                .satisfiesAnyOf(
                        copy -> assertThat(copy).isEqualTo(value),
                        copy -> assertThat(copy).usingRecursiveComparison().isEqualTo(value));
    }

    @Test
    void aMapWithItsOwnLookUpIsRefused() {
        Order order = new Order();
        order.extras = HashBiMap.create();

        assertThatThrownBy(order::freeze).hasMessageContaining("HashBiMap, has its own way to compare keys");
    }

    @Test
    void aCollectionThatCanBeReplacedInOnePlaceIsStillRefusedInAnother() {
        List<Object> shared = List.of(new ArrayList<>());
        Order order = new Order();
        order.extras.put("a", shared);
        order.lines.add(new Line());
        order.lines.get(0).photo = new Box(shared);

        assertThatThrownBy(order::freeze).hasMessageStartingWith("RefusalTest.Order.lines[0].photo.content[0] cannot");
    }

    @Test
    void aNonFinalFieldInheritedFromAPlainClassIsRefused() {
        class Tally extends Counter implements Freezable {}

        assertThatThrownBy(new Tally()::freeze)
                .hasMessageContaining("Tally.count cannot be frozen: it is inherited from RefusalTest.Counter");
    }

    @Test
    void finalAndMutableInheritedFieldsPassAndAreFollowed() {
        class Base {
            final Line line = new Line();

            @Mutable
            int hits;
        }
        class Derived extends Base implements Freezable {}
        Derived derived = new Derived();

        derived.freeze();
        derived.hits++;

        assertThat(derived.line.isFrozen()).isTrue();
        assertThat(derived.hits).isOne();
    }

    interface Rate extends Freezable {
        int percent();
    }

    @Test
    void aLambdaCannotBeFrozen() {
        Rate rate = () -> 20;

        assertThat(rate.percent()).isEqualTo(20);
        assertThatThrownBy(rate::freeze).isInstanceOf(MisuseException.class).hasMessageEndingWith("[no-state]");
    }
}
