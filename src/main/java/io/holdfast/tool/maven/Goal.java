package io.holdfast.tool.maven;

import io.holdfast.tool.Options;
import io.holdfast.tool.Report;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.check.Inspection;
import io.holdfast.tool.classfile.Folder;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/**
 * What the Maven goals share: they run the checker or the weaver on one folder of classes. In the terminal its report
 * can fail the build, and in an IDE it becomes markers.
 *
 * @param tests whether the folder holds the test classes
 */
public record Goal(MavenProject project, boolean tests, File classes, List<String> classPath, boolean strict, Log log) {
    public void check(boolean skip, Toolchains toolchains) throws MojoExecutionException, MojoFailureException {
        Function<Options, Report> checker =
                options -> Inspection.run(options.targets(), options.classPath(), toolchains.open(tests));
        Optional<IdeBuild> ide = IdeBuild.current();
        if (ide.isPresent()) {
            ide.get().run(this, List.of(), options -> skip ? new Report() : checker.apply(options));
        } else if (skip) {
            log.info("The check is skipped.");
        } else {
            runInTerminal("check", checker);
        }
    }

    /** Maven lists the output folder of every module, even one that has produced nothing. */
    static List<Path> existing(List<String> classPath) {
        return classPath.stream().map(Path::of).filter(Files::exists).toList();
    }

    /** The verb says, in the log, what there are no classes for. */
    void runInTerminal(String verb, Function<Options, Report> tool)
            throws MojoExecutionException, MojoFailureException {
        try {
            Optional<Report> report = options().map(tool);
            if (report.isEmpty()) {
                log.info("No classes to " + verb + " in " + classes);
                return;
            }
            Verdict verdict = new Verdict(report.get(), strict);
            verdict.logWarnings(log);
            verdict.announce("", log);
        } catch (ToolException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }

    /** Empty if there are no classes. A parent pom or a module without tests inherits the goal, and has done nothing wrong. */
    Optional<Options> options() {
        if (!classes.exists() || new Folder(classes.toPath()).classFiles().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Options(List.of(classes.toPath()), existing(classPath), null, strict));
    }
}
