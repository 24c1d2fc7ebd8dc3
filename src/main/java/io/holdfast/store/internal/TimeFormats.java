package io.holdfast.store.internal;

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
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@link TextFormat} of each value of {@code java.time}. They are written by {@code toString}, which follows ISO 8601. */
final class TimeFormats {
    private static final Pattern AMOUNT = Pattern.compile("([+-]?\\d++) ?([a-z]++)");
    // Lower case only: M could be months.
    private static final Map<String, ChronoUnit> UNITS = Map.of(
            "ns", ChronoUnit.NANOS,
            "us", ChronoUnit.MICROS,
            "ms", ChronoUnit.MILLIS,
            "s", ChronoUnit.SECONDS,
            "m", ChronoUnit.MINUTES,
            "h", ChronoUnit.HOURS,
            "d", ChronoUnit.DAYS);
    // YearMonth.parse refuses what toString gives for a year after 9999.
    private static final Pattern MONTH = Pattern.compile("([+-]?\\d{4,9})-(\\d\\d)");

    private TimeFormats() {}

    static @Nullable TextFormat of(Class<?> type) {
        return switch (type.getName().substring("java.time.".length())) {
            case "Duration" ->
                TextFormat.parsedBy(
                        "a duration such as PT30S or 30s, in ns, us, ms, s, m, h or d", TimeFormats::duration);
            case "Period" -> like("P1Y2M3D", Period::parse);
            case "Instant" -> like("2030-01-31T10:15:30Z", Instant::parse);
            case "LocalDate" -> like("2030-01-31", LocalDate::parse);
            case "LocalTime" -> like("10:15:30", LocalTime::parse);
            case "LocalDateTime" -> like("2030-01-31T10:15:30", LocalDateTime::parse);
            case "OffsetTime" -> like("10:15:30+01:00", OffsetTime::parse);
            case "OffsetDateTime" -> like("2030-01-31T10:15:30+01:00", OffsetDateTime::parse);
            case "ZonedDateTime" -> like("2030-01-31T10:15:30+01:00[Europe/Paris]", ZonedDateTime::parse);
            // Year.parse refuses what toString gives for a year before 1000.
            case "Year" -> like("2030", text -> Year.of(Integer.parseInt(text)));
            case "YearMonth" -> like("2030-01", TimeFormats::month);
            case "MonthDay" -> like("--01-31", MonthDay::parse);
            case "ZoneId" -> like("Europe/Paris", ZoneId::of);
            case "ZoneOffset" -> like("+01:00", ZoneOffset::of);
            default -> null;
        };
    }

    private static TextFormat like(String example, Function<String, @Nullable Object> parser) {
        return TextFormat.parsedBy("a value such as " + example, parser);
    }

    private static @Nullable Object duration(String text) {
        Matcher amount = AMOUNT.matcher(text);
        if (!amount.matches()) {
            return Duration.parse(text);
        }
        ChronoUnit unit = UNITS.get(amount.group(2));
        return unit == null ? null : Duration.of(Long.parseLong(amount.group(1)), unit);
    }

    private static @Nullable Object month(String text) {
        Matcher parts = MONTH.matcher(text);
        return parts.matches()
                ? YearMonth.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                : null;
    }
}
