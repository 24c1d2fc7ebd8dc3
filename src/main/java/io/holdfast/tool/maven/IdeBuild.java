package io.holdfast.tool.maven;

import io.holdfast.tool.Options;
import io.holdfast.tool.Report;
import io.holdfast.tool.ToolException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.ThreadBuildContext;

/**
 * A build by m2e, which runs the goals in Eclipse and VS Code after the IDE's own compiler. A goal must not throw there,
 * because m2e would put the stack trace on the pom.
 */
public final class IdeBuild {
    private final BuildContext context;

    private IdeBuild(BuildContext context) {
        this.context = context;
    }

    /** The build that this thread runs, unless it is one in the terminal. */
    public static Optional<IdeBuild> current() {
        // m2e replaces the plugin's copy of this class. That copy cannot be initialized, since it lacks its
        // dependencies.
        if (ThreadBuildContext.class.getClassLoader() == IdeBuild.class.getClassLoader()) {
            return Optional.empty();
        }
        return Optional.of(ThreadBuildContext.getContext())
                .filter(context -> context.getClass().getName().startsWith("org.eclipse.m2e."))
                .map(IdeBuild::new);
    }

    /** Replaces the running goal's markers on the pom. */
    public void markPom(MavenProject project, List<String> mistakes, List<String> warnings) {
        Markers markers = Markers.replacingThoseOfThePom(context, project);
        mistakes.forEach(mistake -> markers.onPom(mistake, true));
        warnings.forEach(text -> markers.onPom(text, false));
    }

    /** Runs a tool on the goal's classes, if there are any, and replaces the goal's markers with what it finds. */
    void run(Goal goal, List<String> mistakes, Function<Options, Report> tool) {
        Markers markers = Markers.replacingThoseOfThePom(context, goal.project());
        mistakes.forEach(mistake -> markers.onPom(mistake, true));
        try {
            Optional<Report> report = goal.options().map(tool);
            Sources sources = Sources.of(goal.project(), goal.tests());
            markers.removeFrom(sources);
            report.ifPresent(found -> markers.show(
                    found,
                    goal.strict(),
                    sources,
                    CompileErrors.behind(found, goal.classes().toPath())));
        } catch (ToolException e) {
            markers.onPom(String.valueOf(e.getMessage()), true);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError | OutOfMemoryError e) {
            goal.log().error(e);
            markers.onPom(
                    "Holdfast failed on " + goal.classes() + " with " + e + ", so its rules may not hold in those"
                            + " classes. Run mvn test-compile in a terminal for the details.",
                    true);
        }
        askToRunAgain(goal, markers);
    }

    /** Tells the IDE that a file was written or deleted behind its back. */
    void changed(Path file) {
        context.refresh(file.toFile());
    }

    private void askToRunAgain(Goal goal, Markers markers) {
        if (goal.project().getPackaging().equals("pom")) {
            return;
        }
        try {
            EclipseProject project = EclipseProject.at(
                    goal.project().getBasedir(), context.getClass().getClassLoader());
            project.watch(goal.classes(), goal.tests());
            project.wakeDependents();
        } catch (ToolException e) {
            goal.log().error(e);
            markers.onPom(
                    "Holdfast cannot watch " + goal.classes() + " in this IDE (" + e.getMessage() + "). Classes that"
                            + " the IDE compiles may stay unwoven until you save a file of their module. Run programs"
                            + " with Holdfast's agent, and report this to Holdfast.",
                    true);
        }
    }
}
