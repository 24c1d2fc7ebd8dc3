package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Compilers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** A chain of generic classes, each of which declares some methods named {@code apply}. Not every chain is valid Java. */
record Family(List<Member> members, int withFeature) {
    /**
     * @param argument what it passes to its superclass, or nothing for a raw one
     * @param function whether it implements {@code Function} too, if it has the method for that
     */
    record Member(String access, String bound, String argument, boolean function, Set<String> parameters) {}

    static Arbitrary<Family> any(boolean primitives) {
        List<String> parameters = new ArrayList<>(
                List.of("T", "T", "String", "CharSequence", "List<T>", "Integer", "T[]", "StringBuilder"));
        if (primitives) {
            parameters.add("int");
        }
        Arbitrary<Member> member = Combinators.combine(
                        Arbitraries.of("", "public "),
                        Arbitraries.of("", " extends Object", " extends Comparable<T>", " extends CharSequence"),
                        Arbitraries.frequencyOf(
                                Tuple.of(3, Arbitraries.of("<T>", "<String>")),
                                Tuple.of(1, Arbitraries.of("", "<List<T>>", "<T[]>", "<List<String>[]>"))),
                        Arbitraries.of(true, false),
                        Arbitraries.of(parameters).set().ofMaxSize(2))
                .as(Member::new);
        return Combinators.combine(
                        member.list().ofMinSize(2).ofMaxSize(4),
                        Arbitraries.integers().between(0, 1))
                .as(Family::new);
    }

    /** Compiles those that javac accepts, which must be a good part, and gives the folder of their classes. */
    static Path compile(List<Family> families, Path folder) throws IOException {
        Path sources = folder.resolve("src");
        for (int i = 0; i < families.size(); i++) {
            Compilers.write(sources, "F" + i + ".java", families.get(i).source("F" + i));
        }
        for (Set<Path> invalid = invalid(sources); !invalid.isEmpty(); invalid = invalid(sources)) {
            for (Path file : invalid) {
                Files.delete(file);
            }
        }
        assertThat(Compilers.files(sources, ".java")).hasSizeGreaterThan(families.size() / 5);
        return Compilers.javac(sources, folder.resolve("plain"));
    }

    /** Below a raw superclass, or a public class under one that is not, javac may have had its reason for a bridge. */
    boolean leavesReflectionInDoubt() {
        return members.stream().skip(1).anyMatch(member -> member.argument().isEmpty())
                || members.stream()
                        .dropWhile(member -> !member.access().isEmpty())
                        .anyMatch(member -> !member.access().isEmpty());
    }

    private static Set<Path> invalid(Path sources) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
            List<String> options = List.of(
                    "-proc:none",
                    "-Xmaxerrs",
                    "10000",
                    "-cp",
                    Compilers.withLibrary(),
                    "-d",
                    sources.resolveSibling("trial").toString());
            javac.getTask(
                            null,
                            files,
                            problems,
                            options,
                            null,
                            files.getJavaFileObjectsFromPaths(Compilers.files(sources, ".java")))
                    .call();
        }
        return problems.getDiagnostics().stream()
                .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR)
                .map(problem -> Path.of(problem.getSource().toUri()))
                .collect(Collectors.toSet());
    }

    private String source(String name) {
        StringBuilder text = new StringBuilder("import java.util.List;\npublic class " + name + " {\n");
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            text.append("%sstatic class C%d<T%s>".formatted(member.access(), i, member.bound()))
                    .append(i == 0 ? "" : " extends C" + (i - 1) + member.argument())
                    .append(
                            member.function() && member.parameters().contains("T")
                                    ? " implements java.util.function.Function<T, String> {\n"
                                    : " {\n")
                    .append(i == withFeature ? "@io.holdfast.field.WriteOnce String name;\n" : "");
            Set<String> parameters = new TreeSet<>(member.parameters());
            if (i == 0) {
                // It is the overloads of this method that ajc mistakes for overrides.
                parameters.add("T");
            }
            for (String type : parameters) {
                text.append("public String apply(%s item) { return \"C%d(%1$s)\"; }\n".formatted(type, i));
            }
            text.append("}\n");
        }
        return text + "}\n";
    }
}
