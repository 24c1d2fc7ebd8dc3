package io.holdfast.tool.maven;

import io.holdfast.tool.Report;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** Tells a report to a build in the terminal, which it fails unless the report passes. */
record Verdict(Report report, boolean strict) {
    void logWarnings(Log log) {
        report.warnings().forEach(log::warn);
        report.ruleWarnings().forEach(log::warn);
    }

    /** The opening comes before the report's summary. */
    void announce(String opening, Log log) throws MojoExecutionException, MojoFailureException {
        // A warning that fails the build belongs with the reasons.
        List<String> fatal = strict
                ? Stream.concat(report.warnings().stream(), report.ruleWarnings().stream())
                        .toList()
                : List.of();
        // Maven ends its output with the exception's message, which is where people look.
        String message = Stream.of(
                        List.of(opening + report.summary(strict)), report.failures(), report.findings(), fatal)
                .flatMap(lines -> lines.stream())
                .collect(Collectors.joining(System.lineSeparator()));
        if (!report.failures().isEmpty()) {
            throw new MojoExecutionException(message);
        }
        if (!report.passes(strict)) {
            throw new MojoFailureException(message);
        }
        log.info(message);
    }
}
