package io.holdfast.tool.weave;

import io.holdfast.tool.Options;
import io.holdfast.tool.Report;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.cache.Cache;
import io.holdfast.tool.check.Inspection;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.ClassPath;
import io.holdfast.tool.classfile.Jdk;
import io.holdfast.tool.rewrite.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One run of the weaver. It weaves and checks in memory, and a build writes only if all is well. */
public final class Weaving {
    private final Report report = new Report();
    private final List<Input> inputs = new ArrayList<>();
    private final Options options;
    private final boolean check;

    /** Whether the classes are written whatever is found. */
    private final boolean inIde;

    private Cache cache = Cache.none();

    private Weaving(Options options, boolean check, boolean inIde) {
        this.options = options;
        this.check = check;
        this.inIde = inIde;
    }

    /**
     * Weaves the targets that the options name.
     *
     * @param check whether to run the checker too. The misuses that ajc sees fail the run either way.
     */
    public static Report run(Options options, Jdk jdk, boolean check) {
        Weaving weaving = new Weaving(options, check, false);
        weaving.run(jdk);
        return weaving.report;
    }

    /**
     * Weaves folders in place for an IDE, which runs a program whatever its build has found. So every class is written
     * that can be woven, and one that has a finding or cannot be woven becomes a {@link Refusal}.
     *
     * @param changed is told each file that was written or deleted
     */
    public static Report runInIde(Options options, Jdk jdk, boolean check, Consumer<Path> changed) {
        Weaving weaving = new Weaving(options, check, true);
        boolean written = weaving.run(jdk);
        for (Input input : written ? weaving.inputs : List.<Input>of()) {
            Stream.concat(input.changed().stream(), input.removed().stream())
                    .map(input.path()::resolve)
                    .forEach(changed);
        }
        return weaving.report;
    }

    /** Tells whether the classes were written. */
    private boolean run(Jdk jdk) {
        boolean written = write(jdk);
        report.outcome(written ? success() : "Nothing was written.");
        return written;
    }

    private boolean write(Jdk jdk) {
        try (Transaction transaction = new Transaction()) {
            if (!prepare(jdk, transaction)) {
                return false;
            }
            transaction.commit();
        } catch (ToolException e) {
            report.failure(e);
            return false;
        }
        cache.save();
        return true;
    }

    /** Every jar is closed again when this returns, since Windows cannot replace an open file. */
    private boolean prepare(Jdk jdk, Transaction transaction) {
        try (ClassPath classPath = new ClassPath(options.classPath(), jdk, report)) {
            for (Path target : options.targets()) {
                report.attempt(() -> open(target, classPath));
            }
            if (inIde || report.isClean()) {
                weaveAndCheck(classPath);
            }
            if (mayWrite()) {
                Output.stage(inputs, options.output(), transaction, report);
            }
            return mayWrite();
        } finally {
            inputs.forEach(input -> input.location().close());
        }
    }

    private boolean mayWrite() {
        return inIde || report.passes(options.strict());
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

    private void weaveAndCheck(ClassPath classPath) {
        List<Layer> layers = Layer.allIn(inputs, classPath::find, report);
        Path cacheFile = layers.size() == 1 ? CachePlace.of(inputs, options) : null;
        if (cacheFile != null) {
            cache = Cache.open(cacheFile, layers.get(0).starts(), classPath);
        }
        List<Misuse> seenByAjc = new ArrayList<>();
        ExecutorService helper = Executors.newSingleThreadExecutor();
        try {
            layers.forEach(layer -> seenByAjc.addAll(layer.weave(cache, helper)));
        } finally {
            helper.shutdownNow();
        }
        // After a failure a build skips the checker, which would only report the same class again, as not woven.
        if (check && (inIde || report.failures().isEmpty())) {
            Inspection.run(inputs.stream().map(Input::woven).toList(), classPath, report, cache::isClean)
                    .forEach(cache::keepClean);
        }
        // Where ajc and the checker report the same misuse, keep the checker's, which names the member more briefly.
        seenByAjc.stream().filter(misuse -> !misuse.isIn(report)).toList().forEach(misuse -> misuse.addTo(report));
        if (inIde && !report.isClean()) {
            inputs.forEach(input -> input.refuse(file -> reasonsAgainst(file, layers)));
        }
    }

    /** As after a compile error, a finding counts against every class of its source file. */
    private List<String> reasonsAgainst(ClassFile file, List<Layer> layers) {
        List<String> failures = layers.stream()
                .flatMap(layer -> Stream.ofNullable(layer.failures().get(file.name())))
                .map(failure -> String.valueOf(failure.getMessage()))
                .toList();
        return failures.isEmpty() ? LooseClasses.findingsIn(file, report) : failures;
    }

    private String success() {
        return "Wove "
                + Report.count(inputs.stream().mapToInt(Input::countWoven).sum(), "class", "classes") + ".";
    }
}
