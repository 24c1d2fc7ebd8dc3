package io.holdfast.check;

import io.holdfast.tool.maven.AjcAborts;
import io.holdfast.tool.maven.IdeBuild;
import io.holdfast.tool.maven.Setup;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/**
 * The Maven goal {@code check-setup}, which checks how the pom sets up {@code aspectj-maven-plugin}.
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
 * <p>The goal runs in the phase {@code validate}, before ajc, and fails the build on mistakes that ajc reports
 * cryptically or not at all. If ajc later aborts on an overload or on a method that is too long, this goal logs the
 * cause and the remedy.
 *
 * @see CheckMojo
 */
@Mojo(name = "check-setup", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class SetupMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", required = true, readonly = true)
    private MavenProject project;

    @Parameter(defaultValue = "${session}", required = true, readonly = true)
    private MavenSession session;

    /** Turns the check off. */
    @Parameter(property = "holdfast.check.skip", defaultValue = "false")
    private boolean skip;

    /** For Maven. */
    public SetupMojo() {}

    @Override
    public void execute() throws MojoFailureException {
        Setup setup = new Setup(project.getModel());
        List<String> mistakes = skip ? List.of() : setup.mistakesForAjc();
        List<String> warnings = skip ? List.of() : setup.warningsAboutAjc();
        Optional<IdeBuild> ide = IdeBuild.current();
        if (ide.isPresent()) {
            ide.get().markPom(project, mistakes, warnings);
        } else if (skip) {
            getLog().info("The check is skipped.");
        } else {
            Setup.failOn(mistakes);
            warnings.forEach(getLog()::warn);
            AjcAborts.explainDuring(session.getRequest(), getLog());
        }
    }
}
