package io.holdfast.tool.maven;

import io.holdfast.tool.Report;
import java.io.File;
import java.util.Optional;
import org.apache.maven.model.InputLocation;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.BuildContext;

/** The problems that an IDE shows for one goal. m2e keeps those of each goal apart, and keeps them until they are removed. */
final class Markers {
    private final BuildContext context;
    private final MavenProject project;

    private Markers(BuildContext context, MavenProject project) {
        this.context = context;
        this.project = project;
    }

    static Markers replacingThoseOfThePom(BuildContext context, MavenProject project) {
        context.removeMessages(project.getFile());
        return new Markers(context, project);
    }

    /** Markers outlive a restart of the IDE and the goal's memory does not, so any source may have one. */
    void removeFrom(Sources sources) {
        sources.all().forEach(source -> context.removeMessages(source.toFile()));
    }

    /** In a strict build a warning is shown as an error, because it would fail the build in the terminal. */
    void show(Report report, boolean strict, Sources sources, CompileErrors errors) {
        report.failures().stream().filter(failure -> !errors.explain(failure)).forEach(failure -> onPom(failure, true));
        report.warnings().stream()
                .filter(warning -> !errors.explain(warning))
                .forEach(warning -> onPom(warning, strict));
        report.findingEntries().stream()
                .filter(finding -> !errors.explain(finding))
                .forEach(finding -> onSource(finding, true, sources));
        report.ruleWarningEntries().stream()
                .filter(warning -> !errors.explain(warning))
                .forEach(warning -> onSource(warning, strict, sources));
    }

    void onPom(String message, boolean error) {
        add(project.getFile(), lineOfPlugin(), message, error);
    }

    private void onSource(Report.Entry entry, boolean error, Sources sources) {
        sources.find(entry.packageName(), entry.file())
                .ifPresentOrElse(
                        source -> add(source.toFile(), entry.line(), entry.message(), error),
                        () -> onPom(entry.file() + ":" + entry.line() + ": " + entry.message(), error));
    }

    private void add(File file, int line, String message, boolean error) {
        context.addMessage(
                file, line, 1, message, error ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING, null);
    }

    /** Line 1 stands in where the plugin is inherited from another pom. */
    private int lineOfPlugin() {
        return Optional.ofNullable(project.getPlugin(Setup.HOLDFAST))
                .map(plugin -> plugin.getLocation("artifactId"))
                .filter(location -> location.getSource() != null
                        && project.getFile()
                                .getPath()
                                .equals(location.getSource().getLocation()))
                .map(InputLocation::getLineNumber)
                .orElse(1);
    }
}
