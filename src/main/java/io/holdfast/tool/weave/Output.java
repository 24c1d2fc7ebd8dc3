package io.holdfast.tool.weave;

import io.holdfast.tool.Report;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Folder;
import io.holdfast.tool.classfile.Jar;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which files a run writes: each input in place, or all of them together into one folder or jar. */
final class Output {
    private static final Pattern JAR = Pattern.compile("(?is).*\\.(jar|war|zip)");
    private static final Pattern SIGNATURE = Pattern.compile("(?i)META-INF/[^/]+\\.SF");

    private Output() {}

    static void stage(List<Input> inputs, @Nullable Path output, Transaction transaction, Report report) {
        inputs.forEach(Output::requireUnsigned);
        if (output == null || (inputs.size() == 1 && inputs.get(0).isAt(output))) {
            inputs.forEach(input -> Drafts.removeLeftovers(input.path()));
            inputs.forEach(input -> inPlace(input, transaction));
            return;
        }
        for (Input input : inputs) {
            if (Transaction.real(output).startsWith(Transaction.real(input.path()))) {
                throw new ToolException("The output " + output + " is, or is inside, the input " + input.path()
                        + ". Name another, or leave --output out to weave in place.");
            }
        }
        Drafts.removeLeftovers(output);
        if (isFolder(output)) {
            toFolder(merge(inputs, report), output, transaction);
        } else if (inputs.size() == 1 && inputs.get(0).location() instanceof Jar jar) {
            toJar(inputs.get(0), jar, output, transaction);
        } else {
            List<OutputFile> files = List.copyOf(merge(inputs, report).values());
            transaction.write(output, output, out -> JarWriter.write(files, null, out));
        }
    }

    static boolean isFolder(Path output) {
        return Files.isDirectory(output) || !JAR.matcher(output.toString()).matches();
    }

    private static void inPlace(Input input, Transaction transaction) {
        if (input.location() instanceof Jar jar) {
            if (input.isChanged()) {
                toJar(input, jar, input.path(), transaction);
            }
            return;
        }
        // A file that stays the same keeps its time, so that a build does not take it for a change.
        for (String path : input.changed()) {
            ClassFile woven = Objects.requireNonNull(input.result().get(path));
            transaction.write(input.path().resolve(path), input.path(), out -> out.write(woven.bytes()));
        }
        input.removed().forEach(path -> transaction.delete(input.path().resolve(path)));
    }

    private static void toJar(Input input, Jar jar, Path output, Transaction transaction) {
        transaction.write(output, output, out -> {
            if (input.isChanged()) {
                JarWriter.copyLaunchScript(input.path(), out);
                JarWriter.write(OutputFile.allOf(input), jar.zip().getComment(), out);
            } else {
                Files.copy(input.path(), out);
            }
        });
    }

    private static void toFolder(Map<String, OutputFile> files, Path folder, Transaction transaction) {
        for (OutputFile file : files.values()) {
            if (!file.entry().isDirectory()) {
                transaction.write(below(folder, file.path()), folder, file::writeTo);
            }
        }
        for (String path : Files.isDirectory(folder) ? new Folder(folder).paths() : List.<String>of()) {
            if (!files.containsKey(path) && files.containsKey(Input.ownerOfClosure(path))) {
                transaction.delete(folder.resolve(path));
            }
        }
    }

    private static Path below(Path folder, String path) {
        try {
            Path root = folder.toAbsolutePath().normalize();
            if (root.resolve(path).normalize().startsWith(root)) {
                return folder.resolve(path);
            }
        } catch (InvalidPathException e) {
            throw new ToolException("The entry " + path + " cannot be a file here. Write to a jar instead.", e);
        }
        throw new ToolException("The entry " + path + " would land outside " + folder + ". Remove it from its jar.");
    }

    /** As on a class path, the first file of a name wins. */
    private static Map<String, OutputFile> merge(List<Input> inputs, Report report) {
        Map<String, OutputFile> files = new LinkedHashMap<>();
        for (Input input : inputs) {
            for (OutputFile file : OutputFile.allOf(input)) {
                OutputFile first = files.putIfAbsent(file.path(), file);
                if (first != null && !isSame(first, file)) {
                    report.warning(
                            file.path(),
                            file.path() + " of " + input.path() + " is left out of the output, because an earlier input"
                                    + " has a different file of that name.");
                }
            }
        }
        return files;
    }

    private static boolean isSame(OutputFile one, OutputFile other) {
        try (InputStream first = one.source().open();
                InputStream second = other.source().open()) {
            return Arrays.equals(first.readAllBytes(), second.readAllBytes());
        } catch (IOException e) {
            throw ToolException.unreadable(one.path(), e);
        }
    }

    private static void requireUnsigned(Input input) {
        if (input.location() instanceof Jar jar
                && input.isChanged()
                && jar.zip().stream()
                        .anyMatch(entry -> SIGNATURE.matcher(entry.getName()).matches())) {
            throw new ToolException(input.path() + " is signed, and the JVM would refuse its classes once they are"
                    + " woven. Weave before signing.");
        }
    }
}
