package holdfast.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A table in Markdown. */
final class Table {
    private final StringBuilder text = new StringBuilder();

    Table(String... headings) {
        row((Object[]) headings);
        row(Arrays.stream(headings).map(heading -> "---").toArray());
    }

    /** Keeps two significant digits, and one decimal at most, because a run can repeat no more. */
    static String figure(double value) {
        double rounded = new BigDecimal(value).round(new MathContext(2)).doubleValue();
        return String.format(Locale.ROOT, rounded < 10 ? "%.1f" : "%,.0f", rounded);
    }

    static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    void row(Object... cells) {
        text.append(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
