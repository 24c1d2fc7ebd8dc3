package io.holdfast.check;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What one run has found, in an order that does not depend on the file system, and with nothing said twice. */
final class Report {
    private record Entry(String packageName, String file, int line, String message) {}

    // A compiler copies finally blocks and field initializers, so one line of source can be found several times.
    private final Set<Entry> findings = new TreeSet<>(Comparator.comparing(Entry::packageName)
            .thenComparing(Entry::file)
            .thenComparingInt(Entry::line)
            .thenComparing(Entry::message));
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private final Set<String> failures = new LinkedHashSet<>();
    private int checked;

    /** A finding in the source file of a type. Line 1 stands in where the class file has no line. */
    void finding(BytecodeType type, int line, String message) {
        findings.add(new Entry(type.packageName(), type.sourceFile(), Math.max(1, line), message));
    }

    /** Keeps the first warning about each subject. */
    void warning(String subject, String message) {
        warnings.putIfAbsent(subject, message);
    }

    void failure(CannotCheckException failure) {
        failures.add(String.valueOf(failure.getMessage()));
    }

    void countChecked() {
        checked++;
    }

    List<String> findings() {
        return findings.stream()
                .map(entry -> entry.file() + ":" + entry.line() + ": error: " + entry.message())
                .toList();
    }

    Collection<String> warnings() {
        return warnings.values();
    }

    /** Why some of the input was not checked. */
    Collection<String> failures() {
        return failures;
    }

    String summary() {
        return count(findings.size(), "finding", "findings") + " in " + count(checked, "class", "classes")
                + (warnings.isEmpty() ? "" : ", " + count(warnings.size(), "warning", "warnings"))
                + (failures.isEmpty()
                        ? ""
                        : "; " + count(failures.size(), "input", "inputs") + " could not be checked");
    }

    private static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
