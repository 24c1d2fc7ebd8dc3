package io.holdfast.tool;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What one run has found, in an order that does not depend on the file system, and with nothing said twice. */
public final class Report {
    /** A class that something is reported about. */
    public interface Source {
        String packageName();

        /** The name of the file that it was compiled from. */
        String sourceFile();
    }

    /** A finding or a rule's warning, with the name of its source file and the package of the class. */
    public record Entry(String packageName, String file, int line, String message) {}

    private static final Comparator<Entry> BY_PLACE = Comparator.comparing(Entry::packageName)
            .thenComparing(Entry::file)
            .thenComparingInt(Entry::line)
            .thenComparing(Entry::message);

    // A compiler copies finally blocks and field initializers, so one line of source can be found several times.
    private final Set<Entry> findings = new TreeSet<>(BY_PLACE);
    private final Set<Entry> ruleWarnings = new TreeSet<>(BY_PLACE);
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private final Set<String> failures = new LinkedHashSet<>();
    private int checked;
    private int said;
    private String outcome = "";

    /** A finding in the source file of a type. Line 1 stands in where the class file has no line. */
    public void finding(Source type, int line, String message) {
        finding(type.packageName(), type.sourceFile(), line, message);
    }

    public void finding(String packageName, String file, int line, String message) {
        said++;
        findings.add(new Entry(packageName, file, Math.max(1, line), message));
    }

    /** Tells whether some finding in this source file ends like this, as it does in the tag of its rule. */
    public boolean hasFinding(String packageName, String file, String ending) {
        return findings.stream()
                .anyMatch(entry -> entry.packageName().equals(packageName)
                        && entry.file().equals(file)
                        && entry.message().endsWith(ending));
    }

    /** A warning of a rule, placed as a finding is. */
    public void warning(Source type, int line, String message) {
        said++;
        ruleWarnings.add(new Entry(type.packageName(), type.sourceFile(), Math.max(1, line), message));
    }

    /** A warning about the run, such as its class path. Keeps the first about each subject. */
    public void warning(String subject, String message) {
        warnings.putIfAbsent(subject, message);
    }

    public void failure(ToolException failure) {
        failures.add(String.valueOf(failure.getMessage()));
    }

    /** Runs a step whose failure should not keep the others from running. */
    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (ToolException e) {
            failure(e);
        }
    }

    /** Says what the run has done besides checking. It comes first in the summary. */
    public void outcome(String sentence) {
        outcome = sentence + " ";
    }

    public boolean isClean() {
        return findings.isEmpty() && failures.isEmpty();
    }

    /** Tells whether the run succeeds. A strict one fails on a warning of either kind. */
    public boolean passes(boolean strict) {
        return isClean() && !(strict && countWarnings() > 0);
    }

    public int countFindings() {
        return findings.size();
    }

    /** How often a finding or a rule's warning has been reported, repeats included. */
    public int countSaid() {
        return said;
    }

    /** The findings in one source file, worded as in {@link #findings}. */
    public List<String> findingsIn(String packageName, String file) {
        Set<Entry> found = new TreeSet<>(BY_PLACE);
        findings.stream()
                .filter(entry ->
                        entry.packageName().equals(packageName) && entry.file().equals(file))
                .forEach(found::add);
        return lines(found, "error");
    }

    public void countChecked() {
        checked++;
    }

    public List<String> findings() {
        return lines(findings, "error");
    }

    /** The warnings about the user's code, each with its file, line and rule. */
    public List<String> ruleWarnings() {
        return lines(ruleWarnings, "warning");
    }

    /** The findings, for a front that shows each at its place. */
    public List<Entry> findingEntries() {
        return List.copyOf(findings);
    }

    /** The warnings about the user's code, for a front that shows each at its place. */
    public List<Entry> ruleWarningEntries() {
        return List.copyOf(ruleWarnings);
    }

    /** The warnings about the run. */
    public Collection<String> warnings() {
        return warnings.values();
    }

    /** Why some of the input was not checked. */
    public Collection<String> failures() {
        return failures;
    }

    public String summary(boolean strict) {
        boolean failsOnWarnings = isClean() && !passes(strict);
        if (checked == 0 && findings.isEmpty() && !outcome.isEmpty() && !failsOnWarnings) {
            return outcome.strip();
        }
        return outcome + count(findings.size(), "finding", "findings") + " in " + count(checked, "class", "classes")
                + (countWarnings() == 0 ? "" : ", " + count(countWarnings(), "warning", "warnings"))
                + (failsOnWarnings ? "; the check is strict, so a warning fails it" : "")
                + (failures.isEmpty()
                        ? ""
                        : "; " + count(failures.size(), "input", "inputs") + " could not be checked");
    }

    public static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }

    private int countWarnings() {
        return warnings.size() + ruleWarnings.size();
    }

    private static List<String> lines(Set<Entry> entries, String severity) {
        return entries.stream()
                .map(entry -> entry.file() + ":" + entry.line() + ": " + severity + ": " + entry.message())
                .toList();
    }
}
