package io.holdfast.tool.maven;

import io.holdfast.tool.classfile.Jdk;
import io.holdfast.tool.weave.Weaving;
import java.io.File;
import java.util.List;
import java.util.function.Supplier;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;

/** What the goals {@code weave} and {@code test-weave} share. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class AbstractWeaveMojo extends AbstractMojo {
    /** Weaves without running the checker. */
    @Parameter(property = "holdfast.check.skip", defaultValue = "false")
    private boolean skipCheck;

    /** Makes a warning fail the build. */
    @Parameter(property = "holdfast.check.strict", defaultValue = "false")
    private boolean strict;

    @Parameter(defaultValue = "${project}", required = true, readonly = true)
    private MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", required = true, readonly = true)
    private MojoExecution execution;

    @Parameter(defaultValue = "${session}", required = true, readonly = true)
    private MavenSession session;

    @Inject
    private ToolchainManager toolchains;

    final void weave(File classes, List<String> classPath, boolean tests)
            throws MojoExecutionException, MojoFailureException {
        Goal goal = new Goal(project, tests, classes, classPath, strict && !skipCheck, getLog());
        List<String> mistakes = new Setup(project.getModel()).mistakesForWeave(tests, execution.getLifecyclePhase());
        Supplier<Jdk> jdk = () -> new Toolchains(toolchains, session, project).open(tests);
        IdeBuild ide = IdeBuild.current().orElse(null);
        if (ide == null) {
            Setup.failOn(mistakes);
            goal.runInTerminal("weave", options -> Weaving.run(options, jdk.get(), !skipCheck));
        } else {
            // An IDE runs whatever classes there are, so they are woven in spite of a mistake in the pom.
            ide.run(goal, mistakes, options -> Weaving.runInIde(options, jdk.get(), !skipCheck, ide::changed));
        }
    }
}
