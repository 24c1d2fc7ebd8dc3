package io.holdfast.tool.weave;

import io.holdfast.tool.Report;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.cache.Cache;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.InMemory;
import io.holdfast.tool.rewrite.WovenClass;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Weaves classes that come from no folder or jar, as the agent's do. It runs no checker, and writes nothing. */
public final class LooseClasses {
    /**
     * What has become of one class.
     *
     * @param misuses those that ajc has seen in its source file, each worded as a finding
     * @param failure why it could not be woven, or null
     */
    public record Result(
            WovenClass woven,
            List<String> misuses,
            @Nullable ToolException failure) {}

    private LooseClasses() {}

    /**
     * Gives a result for each class, by its internal name.
     *
     * @param others finds every other class by its binary name, woven if it needs that
     * @throws ToolException if Holdfast itself has failed
     */
    public static Map<String, Result> weave(
            Collection<ClassFile> classes, Function<String, @Nullable ClassFile> others) {
        Report report = new Report();
        Input input = new Input(Path.of(""), InMemory.of(classes));
        input.read(report);
        Layer layer = Layer.allIn(List.of(input), others, report).get(0);
        // No second thread: it might wait for a class loader that this thread has locked.
        layer.weave(Cache.none(), Runnable::run).forEach(misuse -> misuse.addTo(report));
        List<String> unplaced = new ArrayList<>(report.failures());
        layer.failures().values().forEach(failure -> unplaced.remove(failure.getMessage()));
        if (!unplaced.isEmpty()) {
            throw new ToolException(String.join("\n", unplaced));
        }
        Map<String, Result> results = new HashMap<>();
        for (ClassFile file : classes) {
            results.put(
                    file.name(),
                    new Result(
                            input.resultAt(file.name() + ClassFile.SUFFIX),
                            report.isClean() ? List.of() : findingsIn(file, report),
                            layer.failures().get(file.name())));
        }
        return results;
    }

    static List<String> findingsIn(ClassFile file, Report report) {
        return report.findingsIn(file.packageName(), ClassFile.sourceFile(file.readDeclarations()));
    }
}
