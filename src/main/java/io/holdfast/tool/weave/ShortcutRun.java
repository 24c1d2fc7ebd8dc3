package io.holdfast.tool.weave;

import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.rewrite.WovenClass;
import io.holdfast.tool.shortcut.Shortcuts;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes the shortcuts in many classes. This thread starts at the first class, and a helper at the last, until they meet.
 * The helper leaves a class on which it fails to this thread, so the report is the same whoever gets how far.
 *
 * @param classes each class as it is to be written, by its internal name
 * @param failed the names of those that had to do without the shortcuts
 */
record ShortcutRun(Map<String, WovenClass> classes, Set<String> failed) {
    /** The source must give the same answers to both threads for as long as this takes. */
    static ShortcutRun over(
            Map<ClassFile, WovenClass> woven,
            Function<String, @Nullable ClassFile> source,
            Executor helper,
            Report report) {
        ShortcutRun run = new ShortcutRun(new ConcurrentHashMap<>(), new HashSet<>());
        if (woven.isEmpty()) {
            return run;
        }
        List<String> names = woven.keySet().stream().map(ClassFile::name).toList();
        Task<ShortcutRun> help = new Task<>(helper, () -> {
            run.takeFromEnd(names, new Shortcuts(woven, source, new Report()));
            return run;
        });
        try {
            run.takeFromStart(names, new Shortcuts(woven, source, report));
        } finally {
            // What the helper throws is met again by this thread, which has then done the class itself.
            help.await();
        }
        return run;
    }

    private void takeFromStart(List<String> names, Shortcuts shortcuts) {
        for (String name : names) {
            if (!classes.containsKey(name)) {
                classes.put(name, Objects.requireNonNull(shortcuts.of(name)));
                if (shortcuts.failedOn(name)) {
                    failed.add(name);
                }
            }
        }
    }

    private void takeFromEnd(List<String> names, Shortcuts shortcuts) {
        for (int i = names.size() - 1; i >= 0 && !classes.containsKey(names.get(i)); i--) {
            WovenClass shortened = Objects.requireNonNull(shortcuts.of(names.get(i)));
            if (!shortcuts.failedOn(names.get(i))) {
                classes.putIfAbsent(names.get(i), shortened);
            }
        }
    }
}
