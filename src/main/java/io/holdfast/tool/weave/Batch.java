package io.holdfast.tool.weave;

import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Hierarchy;
import io.holdfast.tool.rewrite.FieldAccessors;
import io.holdfast.tool.rewrite.WovenClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes compiled classes through ajc and {@link Mending}. A class in which advice has made a method too long goes
 * through a second time, with {@link FieldAccessors}.
 */
final class Batch {
    private final Function<String, @Nullable ClassFile> source;
    private final Executor mender;
    private final Map<String, List<Misuse>> misuses = new LinkedHashMap<>();
    private final Map<String, WovenClass> woven = new HashMap<>();
    private final Map<String, ToolException> failures = new LinkedHashMap<>();

    /** The source finds these classes and all others by their binary names. The executor mends each class, so one
     * with a thread of its own lets ajc go on with the next. */
    Batch(Function<String, @Nullable ClassFile> source, Executor mender) {
        this.mender = mender;
        this.source = source;
    }

    /** A class that cannot be woven is left out of the result, and is among the {@link #failures}. */
    Map<ClassFile, WovenClass> weave(List<ClassFile> classes) {
        Hierarchy hierarchy = new Hierarchy(source);
        Map<ClassFile, ClassFile> asTheyAre = new LinkedHashMap<>();
        classes.forEach(file -> asTheyAre.put(file, file));
        run(asTheyAre, hierarchy);

        Map<ClassFile, ClassFile> shortened = new LinkedHashMap<>();
        for (ClassFile file : classes) {
            WovenClass result = woven.get(file.name());
            if (result == null || (result.file() != file && FieldAccessors.hasHugeMethod(result.file()))) {
                FieldAccessors.addTo(file, hierarchy).ifPresent(withAccessors -> shortened.put(file, withAccessors));
            }
        }
        shortened.keySet().forEach(file -> {
            woven.remove(file.name());
            failures.remove(file.name());
        });
        run(shortened, new Hierarchy(this::findWoven));

        Map<ClassFile, WovenClass> results = new HashMap<>();
        classes.stream()
                .filter(file -> woven.containsKey(file.name()))
                .forEach(file -> results.put(file, woven.get(file.name())));
        return results;
    }

    /** By the internal name of the class that has them. */
    Map<String, List<Misuse>> misuses() {
        return misuses;
    }

    /** By the internal name of the class that could not be woven. */
    Map<String, ToolException> failures() {
        return failures;
    }

    /** The map gives, for each of the compiler's classes, the one that ajc is to get. */
    private void run(Map<ClassFile, ClassFile> classes, Hierarchy hierarchy) {
        if (classes.isEmpty()) {
            return;
        }
        Map<String, Task<WovenClass>> mended = new LinkedHashMap<>();
        Ajc.run(
                List.copyOf(classes.values()),
                hierarchy,
                ajc -> classes.forEach(
                        (compiled, given) -> mended.put(compiled.name(), weave(compiled, given, ajc, hierarchy))));
        // The source must not change while a class is being mended.
        mended.values().forEach(Task::await);
        mended.forEach(this::take);
    }

    private Task<WovenClass> weave(ClassFile compiled, ClassFile given, Ajc ajc, Hierarchy hierarchy) {
        Task<Optional<Ajc.Result>> advised = new Task<>(
                Runnable::run,
                () -> Optional.ofNullable(ajc.weave(
                        given,
                        misuse -> misuses.computeIfAbsent(compiled.name(), name -> new ArrayList<>())
                                .add(misuse))));
        return new Task<>(
                mender,
                () -> advised.result()
                        .map(result -> Mending.of(compiled, result, hierarchy))
                        .orElseGet(() -> WovenClass.unchanged(compiled)));
    }

    private void take(String name, Task<WovenClass> mending) {
        try {
            woven.put(name, mending.result());
        } catch (ToolException e) {
            failures.put(name, e);
        }
    }

    private @Nullable ClassFile findWoven(String binaryName) {
        WovenClass result = woven.get(binaryName.replace('.', '/'));
        return result == null ? source.apply(binaryName) : result.file();
    }
}
