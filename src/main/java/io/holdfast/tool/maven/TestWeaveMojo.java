package io.holdfast.tool.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Weaves the test classes, and checks the result. */
@Mojo(
        name = "test-weave",
        defaultPhase = LifecyclePhase.TEST_COMPILE,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class TestWeaveMojo extends AbstractWeaveMojo {
    /** The folder of classes to weave. */
    @Parameter(defaultValue = "${project.build.testOutputDirectory}", required = true)
    private File classes;

    @Parameter(defaultValue = "${project.testClasspathElements}", required = true, readonly = true)
    private List<String> classPath;

    /** Whether this build leaves the test classes as an earlier one made them. */
    @Parameter(property = "maven.test.skip", defaultValue = "false")
    private boolean notCompiled;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        // An IDE may compile the tests all the same.
        if (notCompiled && IdeBuild.current().isEmpty()) {
            getLog().info("The tests are not compiled, so they are not woven.");
        } else {
            weave(classes, classPath, true);
        }
    }
}
