package io.holdfast.tool.cache;

import io.holdfast.tool.classfile.ClassFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Follows a change from class to class. The weaver and the checker come to another class only through a name in a class
 * that they have read, so a change can matter only to the classes from which such names lead to it. Names are internal
 * ones.
 */
final class Changes {
    private final Map<String, ClassFile> files;

    /** For each class, those whose files name it. */
    private final Map<String, List<String>> namedBy = new HashMap<>();

    private final Map<String, Set<String>> namesInDeclarations = new HashMap<>();

    /** The files are those of every class that the last run read, as they are now. */
    Changes(Map<String, ClassFile> files) {
        this.files = files;
        files.forEach((name, file) -> file.names()
                .forEach(named ->
                        namedBy.computeIfAbsent(named, any -> new ArrayList<>()).add(name)));
    }

    /** Tells whether another class names this one. */
    boolean isNamed(String name) {
        return usersOf(name).stream().anyMatch(user -> !user.equals(name));
    }

    /**
     * The classes whose check may come out otherwise. A check reads what weaving reads. It also reads the code of the
     * classes that its class names, and of those with the same top-level class.
     */
    Set<String> toCheck(Set<String> toWeave) {
        Set<String> topLevels = toWeave.stream().map(ClassFile::topLevel).collect(Collectors.toSet());
        return Stream.concat(
                        files.keySet().stream().filter(name -> topLevels.contains(ClassFile.topLevel(name))),
                        toWeave.stream().flatMap(name -> usersOf(name).stream()))
                .collect(Collectors.toSet());
    }

    /**
     * The classes whose weaving may come out otherwise. Weaving reads the whole of a class's supertypes, for its
     * fingerprint. Of the other classes that the class names, and of those that they name, it reads only declarations.
     *
     * @param redeclared those of the changed classes in which more than code has changed
     */
    Set<String> toWeave(Set<String> changed, Set<String> redeclared) {
        Set<String> reached = new HashSet<>(changed);
        spread(redeclared, this::declarationsName).forEach(name -> reached.addAll(usersOf(name)));
        return spread(reached, (user, used) -> file(user).header().supertypes().contains(used));
    }

    /** The given classes, and all that use one of those found so far in the way that the test asks for. */
    private Set<String> spread(Collection<String> start, BiPredicate<String, String> uses) {
        Set<String> found = new HashSet<>(start);
        Deque<String> open = new ArrayDeque<>(start);
        while (!open.isEmpty()) {
            String used = open.remove();
            for (String user : usersOf(used)) {
                if (!found.contains(user) && uses.test(user, used)) {
                    found.add(user);
                    open.add(user);
                }
            }
        }
        return found;
    }

    private boolean declarationsName(String user, String used) {
        return namesInDeclarations
                .computeIfAbsent(user, name -> Digest.declarations(file(name)).names())
                .contains(used);
    }

    private List<String> usersOf(String name) {
        return namedBy.getOrDefault(name, List.of());
    }

    private ClassFile file(String name) {
        return Objects.requireNonNull(files.get(name));
    }
}
