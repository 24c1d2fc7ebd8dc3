package io.holdfast.tool.maven;

import java.io.File;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;

/** Checks the test classes for a missing super call, an unwoven class or a misuse of Holdfast. */
@Mojo(
        name = "test-check",
        defaultPhase = LifecyclePhase.TEST_COMPILE,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class TestCheckMojo extends AbstractMojo {
    /** The folder of classes to check. */
    @Parameter(defaultValue = "${project.build.testOutputDirectory}", required = true)
    private File classes;

    @Parameter(defaultValue = "${project.testClasspathElements}", required = true, readonly = true)
    private List<String> classPath;

    @Parameter(defaultValue = "${project}", required = true, readonly = true)
    private MavenProject project;

    @Parameter(defaultValue = "${session}", required = true, readonly = true)
    private MavenSession session;

    @Inject
    private ToolchainManager toolchains;

    /** Turns the check off. */
    @Parameter(property = "holdfast.check.skip", defaultValue = "false")
    private boolean skip;

    /** Makes a warning fail the build. */
    @Parameter(property = "holdfast.check.strict", defaultValue = "false")
    private boolean strict;

    /** Whether this build leaves the test classes as an earlier one made them. */
    @Parameter(property = "maven.test.skip", defaultValue = "false")
    private boolean notCompiled;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        new Goal(project, true, classes, classPath, strict, getLog())
                .check(skip || notCompiled, new Toolchains(toolchains, session, project));
    }
}
