package io.holdfast.check;

import io.holdfast.tool.maven.Goal;
import io.holdfast.tool.maven.Toolchains;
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

/**
 * The Maven goal {@code check}, which checks the main classes for a missing super call, an unwoven class or a misuse of
 * Holdfast. List the plugin after {@code aspectj-maven-plugin}, so that the goal sees the woven classes.
 *
 * <pre>{@code
 * <plugin>
 *   <groupId>io.holdfast</groupId>
 *   <artifactId>holdfast</artifactId>
 *   <version>0.1.0</version>
 *   <executions>
 *     <execution><goals><goal>check-setup</goal><goal>check</goal><goal>test-check</goal><goal>check-jar</goal></goals></execution>
 *   </executions>
 * </plugin>
 * }</pre>
 *
 * <p>The goal runs in the phase {@code compile}, and {@code test-check} does the same for the test classes. A build
 * that uses Holdfast's goals {@code weave} and {@code test-weave} needs neither, because those run the checker
 * themselves.
 *
 * @see SetupMojo
 */
@Mojo(
        name = "check",
        defaultPhase = LifecyclePhase.COMPILE,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class CheckMojo extends AbstractMojo {
    /** The folder of classes to check. */
    @Parameter(defaultValue = "${project.build.outputDirectory}", required = true)
    private File classes;

    @Parameter(defaultValue = "${project.compileClasspathElements}", required = true, readonly = true)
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

    /** For Maven. */
    public CheckMojo() {}

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        new Goal(project, false, classes, classPath, strict, getLog())
                .check(skip, new Toolchains(toolchains, session, project));
    }
}
