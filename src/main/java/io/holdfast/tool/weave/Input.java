package io.holdfast.tool.weave;

import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.InMemory;
import io.holdfast.tool.classfile.Location;
import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.rewrite.Refusal;
import io.holdfast.tool.rewrite.WovenClass;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A folder or jar to weave: its class files by path, as they were found and as they are to be written. */
final class Input {
    private static final Pattern CLOSURE_FILE =
            Pattern.compile("(.*)" + Pattern.quote(WovenFile.CLOSURE) + "\\d+\\.class");

    private final Path path;
    private final Location location;
    private final Map<String, ClassFile> found = new LinkedHashMap<>();
    private final TreeMap<String, ClassFile> result = new TreeMap<>();

    Input(Path path) {
        this(path, Location.open(path));
    }

    Input(Path path, Location location) {
        this.path = path;
        this.location = location;
    }

    /** The path of the class that a closure class belongs to, or null for any other path. */
    static @Nullable String ownerOfClosure(String path) {
        if (!path.contains(WovenFile.CLOSURE)) {
            return null;
        }
        Matcher closure = CLOSURE_FILE.matcher(path);
        return closure.matches() ? closure.group(1) + ClassFile.SUFFIX : null;
    }

    void read(Report report) {
        for (Location.Entry entry : location.requireClassFiles()) {
            report.attempt(() -> {
                ClassFile file = entry.read();
                // Reading the header refuses a damaged file now, while the others can still be named too.
                file.header();
                found.put(entry.path(), file);
            });
        }
        // Leave out the closure classes whose owner is gone. A compiler that deletes a class knows nothing of them.
        found.forEach((at, file) -> {
            String owner = ownerOfClosure(at);
            if (owner == null || found.containsKey(owner)) {
                result.put(at, Refusal.undo(file));
            }
        });
    }

    Path path() {
        return path;
    }

    Location location() {
        return location;
    }

    boolean isAt(Path other) {
        return Transaction.real(path).equals(Transaction.real(other));
    }

    /** The class files as they were found, base versions first. */
    Map<String, ClassFile> found() {
        return found;
    }

    Map<String, ClassFile> result() {
        return result;
    }

    /** The class that is to be written at this path, with its closures. */
    WovenClass resultAt(String at) {
        return new WovenClass(
                Objects.requireNonNull(result.get(at)),
                closurePaths(at).stream().map(result::get).toList());
    }

    /** Puts a class in the place of the one at this path, and its closures in the place of that one's. */
    void replace(String at, WovenClass woven) {
        String prefix = closurePrefix(at);
        closurePaths(at).forEach(result::remove);
        result.put(at, woven.file());
        for (ClassFile closure : woven.closures()) {
            String name = closure.name();
            String number = name.substring(name.lastIndexOf(WovenFile.CLOSURE) + WovenFile.CLOSURE.length());
            result.put(prefix + number + ClassFile.SUFFIX, closure);
        }
    }

    /** Keeps each class from running for which the function has reasons. */
    void refuse(Function<ClassFile, List<String>> reasons) {
        result.replaceAll((at, file) -> {
            List<String> given = ownerOfClosure(at) == null ? reasons.apply(file) : List.of();
            return given.isEmpty() ? file : Refusal.of(file, String.join("\n", given));
        });
    }

    /** The paths of the class files that are new or different. */
    List<String> changed() {
        return result.entrySet().stream()
                .filter(entry -> {
                    ClassFile before = found.get(entry.getKey());
                    return before == null
                            || !Arrays.equals(before.bytes(), entry.getValue().bytes());
                })
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The paths of the closure classes that nothing needs any more. */
    List<String> removed() {
        return found.keySet().stream().filter(at -> !result.containsKey(at)).toList();
    }

    boolean isChanged() {
        return !changed().isEmpty() || !removed().isEmpty();
    }

    int countWoven() {
        return (int) result.entrySet().stream()
                .filter(entry -> ownerOfClosure(entry.getKey()) == null
                        && entry.getValue().mentionsHoldfast()
                        && WovenFile.isWoven(entry.getValue()))
                .count();
    }

    private static String closurePrefix(String owner) {
        return owner.substring(0, owner.length() - ClassFile.SUFFIX.length()) + WovenFile.CLOSURE;
    }

    private List<String> closurePaths(String owner) {
        String prefix = closurePrefix(owner);
        return result.subMap(prefix, prefix + Character.MAX_VALUE).keySet().stream()
                .filter(other -> owner.equals(ownerOfClosure(other)))
                .toList();
    }

    /** What the checker is to see. */
    Location woven() {
        return InMemory.replacing(location, result);
    }
}
