package io.holdfast.tool.maven;

import io.holdfast.internal.model.Names;
import io.holdfast.tool.Report;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Folder;
import io.holdfast.tool.classfile.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The classes whose source has a compile error. Eclipse writes them all the same, with methods that throw, and without the
 * supertypes that it could not find. What Holdfast says of them would only mislead, beside the compiler's own marker.
 */
record CompileErrors(List<Broken> classes) {
    record Broken(String name, String packageName, String sourceFile) {}

    private static final List<String> MESSAGES =
            List.of("Unresolved compilation problem: \n\t", "Unresolved compilation problems: \n\t");

    private static final Pattern WORD = Pattern.compile("[\\p{javaJavaIdentifierPart}.]+");

    /** Reads the folder only if the report has something to explain. */
    static CompileErrors behind(Report report, Path folder) {
        List<Broken> classes = new ArrayList<>();
        for (Location.Entry entry : report.passes(true) ? List.<Location.Entry>of() : new Folder(folder).classFiles()) {
            try {
                ClassFile file = entry.read();
                if (MESSAGES.stream().anyMatch(file::mentions)) {
                    classes.add(new Broken(
                            ClassFile.binaryName(file.name()),
                            file.packageName(),
                            ClassFile.sourceFile(file.readDeclarations())));
                }
            } catch (ToolException damaged) {
                report.failure(damaged);
            }
        }
        return new CompileErrors(classes);
    }

    boolean explain(Report.Entry entry) {
        return classes.stream()
                .anyMatch(broken -> broken.packageName().equals(entry.packageName())
                        && broken.sourceFile().equals(entry.file()));
    }

    /** Tells whether a failure or a warning about the run is due to a type that one of these classes could not find. */
    boolean explain(String message) {
        Set<String> words =
                WORD.matcher(message).results().map(word -> word.group()).collect(Collectors.toSet());
        return message.contains("is not on the class path")
                && classes.stream()
                        .anyMatch(broken -> words.contains(broken.name()) || words.contains(Names.type(broken.name())));
    }
}
