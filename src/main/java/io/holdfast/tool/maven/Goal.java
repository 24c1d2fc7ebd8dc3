package io.holdfast.tool.maven;

import io.holdfast.tool.Options;
import io.holdfast.tool.Report;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.check.Inspection;
import io.holdfast.tool.classfile.Folder;
import io.holdfast.tool.classfile.Jdk;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** What the Maven goals share: they run the checker or the weaver on one folder of classes, and fail on its report. */
public record Goal(File classes, List<String> classPath, boolean strict, Log log) {
    public void check(boolean skip) throws MojoExecutionException, MojoFailureException {
        if (skip) {
            log.info("The check is skipped.");
        } else {
            run("check", options -> Inspection.run(options.targets(), options.classPath(), Jdk.running()));
        }
    }

    /** The verb says, in the log, what there are no classes for. */
    public void run(String verb, Function<Options, Report> tool) throws MojoExecutionException, MojoFailureException {
        try {
            if (!classes.exists() || new Folder(classes.toPath()).classFiles().isEmpty()) {
                // A parent pom or a module without tests inherits the goal, and has done nothing wrong.
                log.info("No classes to " + verb + " in " + classes);
                return;
            }
            // Maven lists the output folder of every module, even one that has produced nothing.
            List<Path> dependencies =
                    classPath.stream().map(Path::of).filter(Files::exists).toList();
            publish(tool.apply(new Options(List.of(classes.toPath()), dependencies, null, strict)));
        } catch (ToolException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }

    private void publish(Report report) throws MojoExecutionException, MojoFailureException {
        report.warnings().forEach(log::warn);
        report.ruleWarnings().forEach(log::warn);
        // A warning that fails the build belongs with the reasons.
        List<String> fatal = strict
                ? Stream.concat(report.warnings().stream(), report.ruleWarnings().stream())
                        .toList()
                : List.of();
        // Maven ends its output with the exception's message, which is where people look.
        String message = Stream.of(List.of(report.summary(strict)), report.failures(), report.findings(), fatal)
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
