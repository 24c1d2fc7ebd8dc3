package io.holdfast.test.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** A program with each kind of final field that Holdfast may assign, and what it must print. */
public final class FinalFieldCases {
    public static final Path SOURCES = Path.of("src/test/resources/final-fields");

    /** The name, the result, and the fields that reflection writes on JDK 26: after the weaver, and after plain ajc. */
    private static final String TABLE = """
            reactive                   | 1 3                                          |                 |
            deep                       | true []                                      |                 |
            watched clone              | []                                           | Folder.tags     | Folder.tags
            watched parameter          | [a, field] [a, parameter]                    |                 | Given.lines
            watched either             | [a]                                          |                 | Either.lines
            watched variable           | []                                           |                 | Leaked.lines
            watched expression         | []                                           |                 | Chained.lines
            watched second constructor | [a]                                          |                 | Twice.lines
            watched immutable          | [a]                                          |                 |
            immutable                  | [a, field, parameter] refused                |                 |
            immutable classes          | {k=null} Optional[[a]][a] refused            |                 | Table.rows Table.notes Table.any
            immutable copies           | [a][1] [a][1] [a][1] [a][1] [[a][1]] refused |                 | Value.names Value.numbers
            immutable copyOf           | [a]                                          |                 |
            immutable deserialized     | refused                                      | Index.words     | Index.words
            immutable record           | Row[names=[a]] Row[names=[a]]                |                 |
            immutable enum             | refused                                      |                 |
            immutable subclass         | [a, subclass] [own] refused                  | Base.names      | Base.names Derived.names
            immutable holder           | [a]                                          | Saved.lines     | Saved.lines
            freeze                     | refused                                      |                 |
            freeze serializable        | [a] [a]                                      | Saved.lines     | Saved.lines
            freeze class               | done                                         | Settings.values | Settings.values
            after freeze class         | true true refused refused refused refused    |                 |
            defensive                  | 1 [fixed]                                    |                 |
            defensive subclass         | 0                                            | Dated.date      | Dated.date
            after defensive subclass   | true refused                                 |                 |
            copy number                | 3                                            | Counted.count   | Counted.count
            copy string                | a                                            | Named.name      | Named.name
            copy list                  | []                                           | Order.lines     | Order.lines
            """;

    /** The results under denial that are neither the usual one nor a refusal. */
    private static final Map<String, String> UNDER_DENIAL = Map.of(
            "freeze serializable", "[a] []",
            "after freeze class", "false false edited edited edited edited",
            "after defensive subclass", "false edited");

    private record Case(String name, String result, List<String> written) {}

    private final List<Case> cases = new ArrayList<>();

    /** For classes from Holdfast's weaver, or else from plain ajc. */
    public FinalFieldCases(boolean weaver) {
        for (String line : TABLE.lines().toList()) {
            String[] cells = line.split(" *\\| *", -1);
            String written = cells[weaver ? 2 : 3];
            // Not even reflection can assign a record's field. The checker warns of this one.
            String result = !weaver && cells[0].equals("immutable record") ? "Row[names=[a]] Row[names=[]]" : cells[1];
            cases.add(new Case(cells[0], result, written.isEmpty() ? List.of() : List.of(written.split(" "))));
        }
    }

    /** The lines where the JVM allows the writes in silence. */
    public List<String> allowed() {
        return lines(Case::result);
    }

    /** The lines where it warns, as {@link #withWarnings} gives them. */
    public List<String> warned() {
        return lines(it -> it.result() + " " + new TreeSet<>(it.written()));
    }

    /** The lines where it denies the writes to this module. */
    public List<String> denied(String module) {
        return lines(it -> UNDER_DENIAL.getOrDefault(
                it.name(),
                it.written().isEmpty()
                        ? it.result()
                        : "io.holdfast.MisuseException: Main." + it.written().get(0)
                                + " is final, and the JVM does not let Holdfast assign it. Start java with"
                                + " --enable-final-field-mutation=" + module
                                + ", or remove final from the field. [final-field-denied]"));
    }

    /** The lines of the program's output, each with the fields that {@link Jdk26} warned of before it. */
    public static List<String> withWarnings(String output) {
        List<String> lines = new ArrayList<>();
        Set<String> fields = new TreeSet<>();
        for (String line : output.lines().toList()) {
            if (line.startsWith("WARNING: Final field ")) {
                fields.add(line.substring(line.lastIndexOf(' ') + 1));
            } else {
                lines.add(line + " " + fields);
                fields.clear();
            }
        }
        return lines;
    }

    private List<String> lines(Function<Case, String> result) {
        return cases.stream().map(it -> it.name() + ": " + result.apply(it)).toList();
    }
}
