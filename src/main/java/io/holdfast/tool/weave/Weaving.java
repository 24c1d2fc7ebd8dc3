package io.holdfast.tool.weave;

import io.holdfast.tool.Options;
import io.holdfast.tool.Report;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.check.Inspection;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.ClassPath;
import io.holdfast.tool.classfile.Jdk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of the weaver. It weaves and checks in memory, and writes only if all is well. */
public final class Weaving {
    private final Report report = new Report();
    private final List<Input> inputs = new ArrayList<>();

    private Weaving() {}

    /**
     * Weaves the targets that the options name.
     *
     * @param check whether to run the checker too. The misuses that ajc sees fail the run either way.
     */
    public static Report run(Options options, Jdk jdk, boolean check) {
        Weaving weaving = new Weaving();
        Report report = weaving.report;
        try (Transaction transaction = new Transaction()) {
            report.attempt(() -> weaving.prepare(options, jdk, check, transaction));
            if (report.passes(options.strict())) {
                report.attempt(transaction::commit);
            }
        }
        report.outcome(report.passes(options.strict()) ? weaving.success() : "Nothing was written.");
        return report;
    }

    /** Every jar is closed again when this returns, since Windows cannot replace an open file. */
    private void prepare(Options options, Jdk jdk, boolean check, Transaction transaction) {
        try (ClassPath classPath = new ClassPath(options.classPath(), jdk, report)) {
            for (Path target : options.targets()) {
                report.attempt(() -> open(target, classPath));
            }
            if (report.isClean()) {
                weaveAndCheck(classPath, check);
            }
            if (report.passes(options.strict())) {
                Output.stage(inputs, options.output(), transaction, report);
            }
        } finally {
            inputs.forEach(input -> input.location().close());
        }
    }

    private void open(Path target, ClassPath classPath) {
        if (target.toString().endsWith(ClassFile.SUFFIX)) {
            throw new ToolException(target + " is a single class file, and a class is woven together with those"
                    + " that use it. Name the folder that holds them all.");
        }
        if (inputs.stream().noneMatch(input -> input.isAt(target))) {
            Input input = new Input(target);
            inputs.add(input);
            input.read(report);
            classPath.addLibrariesOf(input.location());
        }
    }

    private void weaveAndCheck(ClassPath classPath, boolean check) {
        List<Misuse> seenByAjc = new ArrayList<>();
        for (Layer layer : Layer.allIn(inputs, classPath, report)) {
            seenByAjc.addAll(layer.weave());
        }
        // Skip the checker after a failure. It would only report the same class again, as not woven.
        if (check && report.failures().isEmpty()) {
            Inspection.run(inputs.stream().map(Input::woven).toList(), classPath, report);
        }
        // Where ajc and the checker report the same misuse, keep the checker's, which names the member more briefly.
        seenByAjc.stream().filter(misuse -> !misuse.isIn(report)).toList().forEach(misuse -> misuse.addTo(report));
    }

    private String success() {
        return "Wove "
                + Report.count(inputs.stream().mapToInt(Input::countWoven).sum(), "class", "classes") + ".";
    }
}
