package io.holdfast.tool.weave;

import io.holdfast.tool.Report;

/** What a {@code declare error} has reported. The message ends in the tag of its rule. */
record Misuse(String packageName, String file, int line, String message) {
    /** Tells whether the report has a finding of the same rule in the same source file. */
    boolean isIn(Report report) {
        return report.hasFinding(packageName, file, message.substring(message.lastIndexOf('[')));
    }

    void addTo(Report report) {
        report.finding(packageName, file, line, message);
    }
}
