package io.holdfast.tool.maven;

import io.holdfast.tool.ToolException;
import java.io.File;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Makes m2e run the goals whenever the IDE has compiled.
 *
 * <p>m2e runs no goal if only files below {@code target} have changed. But the IDE also compiles a module none of whose
 * own sources has changed: after a save in a module that it depends on, and after a build in the terminal. Those classes
 * would stay unwoven. So the project gets a linked folder, outside {@code target}, that shows its class files a second
 * time. Eclipse reports each write under both names, and m2e heeds the second.
 *
 * <p>That starts no endless build. A builder is not told of the changes that it has made itself, and the link shows no
 * resources, which other plugins may write anew in every build.
 */
final class EclipseProject {
    private static final String MAIN_LINK = ".holdfast-classes";
    private static final String TEST_LINK = ".holdfast-test-classes";

    // The constants of IResource and IResourceFilterDescription.
    private static final int FILE = 1;
    private static final int DEPTH_INFINITE = 2;
    private static final int ALLOW_MISSING_LOCAL = 0x10;
    private static final int REPLACE = 0x100;
    private static final int INCLUDE_ONLY = 1;
    private static final int FILES = 4;
    private static final int INHERITABLE = 16;

    private final ClassLoader eclipse;
    private final EclipseObject project;

    private EclipseProject(ClassLoader eclipse, EclipseObject project) {
        this.eclipse = eclipse;
        this.project = project;
    }

    static EclipseProject at(File folder, ClassLoader eclipse) {
        return EclipseObject.workspace(eclipse).call("getRoot").list("getProjects").stream()
                .filter(project -> project.is("isOpen") && isAt(project, folder))
                .findFirst()
                .map(project -> new EclipseProject(eclipse, project))
                .orElseThrow(() -> new ToolException("The workspace has no project at " + folder));
    }

    /** Links a folder of classes, unless that has been done. Call it after the last write to the folder. */
    void watch(File classes, boolean tests) {
        EclipseObject link = project.call("getFolder", tests ? TEST_LINK : MAIN_LINK);
        if (!link.is("isLinked") || !isAt(link, classes)) {
            // The link is saved in the file .project, which some teams share.
            Object location = project.call("getPathVariableManager")
                    .call("convertToRelative", withoutLastSlash(classes.toURI()), true, "PROJECT_LOC")
                    .value();
            link.call("createLink", location, ALLOW_MISSING_LOCAL | REPLACE, null);
        }
        if (link.list("getFilters").isEmpty()) {
            Object classFiles = EclipseObject.nameMatcher(eclipse, ".*\\.class");
            link.call("createFilter", INCLUDE_ONLY | FILES | INHERITABLE, classFiles, 0, null);
        }
        if (!link.is("isDerived")) {
            link.call("setDerived", true, null);
        }
        // Where Eclipse polls for changes, m2e leaves the refresh to it. Our own writes would then start another build.
        link.call("refreshLocal", DEPTH_INFINITE, null);
    }

    /**
     * Has the goals run in the projects that depend on this one, which are built after it. A new rule on a field here
     * concerns a class there that writes the field, although that class compiles to the same bytes as before.
     */
    void wakeDependents() {
        List<EclipseObject> dependencies = project.list("getReferencedProjects");
        project.list("getReferencingProjects").stream()
                // Projects in a cycle would wake each other for ever.
                .filter(dependent -> !dependencies.contains(dependent))
                .flatMap(dependent -> Stream.of(MAIN_LINK, TEST_LINK).map(name -> dependent.call("getFolder", name)))
                .filter(link -> link.is("isLinked"))
                .flatMap(link -> anyFileIn(link).stream())
                .forEach(file -> file.call("touch", new Object[] {null}));
    }

    private static Optional<EclipseObject> anyFileIn(EclipseObject resource) {
        if (Integer.valueOf(FILE).equals(resource.call("getType").value())) {
            return Optional.of(resource);
        }
        return resource.list("members").stream()
                .flatMap(member -> anyFileIn(member).stream())
                .findFirst();
    }

    private static boolean isAt(EclipseObject resource, File file) {
        EclipseObject location = resource.call("getLocation");
        return location.value() != null && file.equals(location.call("toFile").value());
    }

    private static URI withoutLastSlash(URI uri) {
        return URI.create(uri.toString().replaceFirst("/$", ""));
    }
}
