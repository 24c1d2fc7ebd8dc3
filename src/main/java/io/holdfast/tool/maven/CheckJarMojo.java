package io.holdfast.tool.maven;

import io.holdfast.tool.Report;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.check.Inspection;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.ClassPath;
import io.holdfast.tool.classfile.Folder;
import io.holdfast.tool.classfile.Location;
import io.holdfast.tool.classfile.WovenFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.jspecify.annotations.Nullable;

/** Checks the packaged jars, whose classes another compiler may have overwritten since they were woven and checked. */
@Mojo(
        name = "check-jar",
        defaultPhase = LifecyclePhase.PACKAGE,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class CheckJarMojo extends AbstractMojo {
    private static final String DO_NOT_SHIP = " must not be shipped. If an IDE compiled while Maven was running, build"
            + " again and save no file meanwhile." + System.lineSeparator();

    /** The one jar or war to check, in place of all that the module has packaged. */
    @Parameter
    private @Nullable File jar;

    @Parameter(defaultValue = "${project.testClasspathElements}", required = true, readonly = true)
    private List<String> classPath;

    @Parameter(defaultValue = "${project}", required = true, readonly = true)
    private MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", required = true, readonly = true)
    private MojoExecution execution;

    @Parameter(defaultValue = "${session}", required = true, readonly = true)
    private MavenSession session;

    /** Turns the check off. */
    @Parameter(property = "holdfast.check.skip", defaultValue = "false")
    private boolean skip;

    /** Makes a warning fail the build. */
    @Parameter(property = "holdfast.check.strict", defaultValue = "false")
    private boolean strict;

    @Inject
    private ToolchainManager toolchains;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("The check is skipped.");
            return;
        }
        try {
            List<File> archives = jar == null ? packaged() : List.of(jar);
            if (archives.isEmpty()) {
                requireNothingToPackage();
            }
            for (File archive : archives) {
                check(archive);
            }
        } catch (ToolException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }

    /** Until a jar is made, the file of the main artifact is the folder of classes, or null. */
    private List<File> packaged() {
        List<File> archives = Stream.concat(Stream.of(project.getArtifact()), project.getAttachedArtifacts().stream())
                .map(Artifact::getFile)
                .filter(Objects::nonNull)
                .filter(CheckJarMojo::isArchive)
                .distinct()
                .toList();
        if (archives.isEmpty() && execution.getLifecyclePhase() == null) {
            // Named on the command line, the goal checks what an earlier build has left.
            String extension = project.getArtifact().getArtifactHandler().getExtension();
            File earlier = new File(
                    project.getBuild().getDirectory(), project.getBuild().getFinalName() + "." + extension);
            return isArchive(earlier) ? List.of(earlier) : List.of();
        }
        return archives;
    }

    private static boolean isArchive(File file) {
        return file.isFile() && file.getName().matches("(?i).*\\.[jw]ar");
    }

    private void requireNothingToPackage() throws MojoFailureException {
        Path classes = Path.of(project.getBuild().getOutputDirectory());
        if (!project.getPackaging().equals("pom")
                && Files.exists(classes)
                && !new Folder(classes).classFiles().isEmpty()) {
            throw new MojoFailureException("No jar has been packaged that check-jar could check. Run the goal after the"
                    + " plugin that makes the jar, or name the file with <jar> in its <configuration>.");
        }
        getLog().info("No jar to check.");
    }

    private void check(File archive) throws MojoExecutionException, MojoFailureException {
        Report report = new Report();
        List<Path> entries = Goal.existing(classPath);
        try (ClassPath libraries = new ClassPath(
                        entries, new Toolchains(toolchains, session, project).open(holdsTests(archive)), report);
                Location packaged = new OwnClasses(Location.open(archive.toPath()), outputFolders(), libraries)) {
            if (packaged.classFiles().isEmpty()) {
                getLog().info("No classes to check in " + archive);
                return;
            }
            Inspection.run(List.of(packaged), libraries, report, name -> false);
            packaged.classFiles().forEach(entry -> report.attempt(() -> requireNotRefused(entry.read())));
        }
        // The warnings are not logged, because the goal that checked the folder of classes has done that.
        new Verdict(report, strict).announce(archive.getName() + (report.isClean() ? ": " : DO_NOT_SHIP), getLog());
    }

    private boolean holdsTests(File archive) {
        return project.getAttachedArtifacts().stream()
                .anyMatch(attached ->
                        archive.equals(attached.getFile()) && attached.getType().equals("test-jar"));
    }

    /** In an IDE, the weaver makes a class with a finding throw when it is initialized. */
    private static void requireNotRefused(ClassFile file) {
        if (file.attribute(WovenFile.REFUSED) != null) {
            throw new ToolException(
                    file.origin() + " was written by an IDE that found an error in it, and cannot run.");
        }
    }

    private List<Path> outputFolders() {
        return List.of(
                Path.of(project.getBuild().getOutputDirectory()),
                Path.of(project.getBuild().getTestOutputDirectory()));
    }
}
