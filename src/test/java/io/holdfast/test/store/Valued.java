package io.holdfast.test.store;

import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** A field of each class of values, and of some collections, that can be kept as text. */
final class Valued {
    @Stored
    Duration duration;

    @Stored
    Period period;

    @Stored
    Instant instant;

    @Stored
    LocalDate date;

    @Stored
    LocalTime time;

    @Stored
    LocalDateTime dateTime;

    @Stored
    OffsetTime offsetTime;

    @Stored
    OffsetDateTime offsetDateTime;

    @Stored
    ZonedDateTime zoned;

    @Stored
    Year year;

    @Stored
    YearMonth month;

    @Stored
    MonthDay day;

    @Stored
    ZoneId zone;

    @Stored
    ZoneOffset offset;

    @Stored
    Path path;

    @Stored
    URI uri;

    @Stored
    UUID id;

    @Stored
    BigDecimal fee;

    @Stored
    BigInteger huge;

    @Stored
    List<String> names;

    @Stored
    Set<Duration> waits;

    @Stored
    List<Integer> ports;

    @Stored
    List<? extends Typed.Level> levels;

    @Store
    private final PropertyStore store;

    Valued(PropertyStore store) {
        this.store = store;
    }

    /** Assigns the values that the saved sample holds, and gives them. */
    List<Object> fill() {
        return List.of(
                duration = Duration.ofSeconds(90, 500_000_000),
                period = Period.of(1, -2, 3),
                instant = Instant.ofEpochSecond(0, 1),
                date = LocalDate.of(2030, 1, 31),
                time = LocalTime.of(10, 15),
                dateTime = LocalDateTime.of(2030, 1, 31, 10, 15, 30),
                offsetTime = OffsetTime.of(10, 15, 0, 0, ZoneOffset.UTC),
                offsetDateTime = OffsetDateTime.of(2030, 1, 31, 10, 15, 0, 0, ZoneOffset.ofHours(-5)),
                zoned = ZonedDateTime.of(2020, 10, 25, 2, 30, 0, 0, ZoneId.of("Europe/Paris"))
                        .withLaterOffsetAtOverlap(),
                year = Year.of(5),
                month = YearMonth.of(10_000, 1),
                day = MonthDay.of(2, 29),
                zone = ZoneId.of("Europe/Paris"),
                offset = ZoneOffset.ofHoursMinutes(5, 30),
                path = Path.of("my files, old "),
                uri = URI.create("urn:shop:a%20b,c"),
                id = new UUID(1, -1),
                fee = new BigDecimal("1.50"),
                huge = BigInteger.TWO.pow(70).negate(),
                names = List.of("a", "b, c", " d", "", "say \"e\"", "f g"),
                waits = new LinkedHashSet<>(List.of(Duration.ofHours(1), Duration.ZERO)),
                ports = List.of(),
                levels = List.of(Typed.Level.FINE, Typed.Level.INFO));
    }

    /** Reads every field. */
    List<Object> all() {
        return Arrays.asList(
                duration,
                period,
                instant,
                date,
                time,
                dateTime,
                offsetTime,
                offsetDateTime,
                zoned,
                year,
                month,
                day,
                zone,
                offset,
                path,
                uri,
                id,
                fee,
                huge,
                names,
                waits,
                ports,
                levels);
    }
}
