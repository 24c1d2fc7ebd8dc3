package io.holdfast.check;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;

/** The Maven goals {@code check} and {@code test-check}. {@code META-INF/maven/plugin.xml} says what goes in the fields. */
@SuppressWarnings({"FieldCanBeFinal", "NullAway.Init"}) // Maven sets them.
public final class CheckMojo extends AbstractMojo {
    private File classes;
    private List<String> classPath;
    private boolean skip;
    private boolean notCompiled;

    /** For Maven. */
    public CheckMojo() {}

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip || notCompiled) {
            getLog().info("The check is skipped.");
            return;
        }
        try {
            if (!hasClasses()) {
                // A parent pom or a module without tests inherits the goal, and has done nothing wrong.
                getLog().info("No classes to check in " + classes);
                return;
            }
            // Maven lists the output folder of every module, even one that has produced nothing.
            List<Path> dependencies =
                    classPath.stream().map(Path::of).filter(Files::exists).toList();
            publish(Inspection.run(List.of(classes.toPath()), dependencies));
        } catch (CannotCheckException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }

    private boolean hasClasses() {
        return classes.exists()
                && !new Location.Folder(classes.toPath()).classFiles().isEmpty();
    }

    private void publish(Report report) throws MojoExecutionException, MojoFailureException {
        report.warnings().forEach(getLog()::warn);
        // Maven ends its output with the exception's message, which is where people look.
        String message = Stream.of(List.of(report.summary()), report.failures(), report.findings())
                .flatMap(lines -> lines.stream())
                .collect(Collectors.joining(System.lineSeparator()));
        if (!report.failures().isEmpty()) {
            throw new MojoExecutionException(message);
        }
        if (!report.findings().isEmpty()) {
            throw new MojoFailureException(message);
        }
        getLog().info(message);
    }
}
