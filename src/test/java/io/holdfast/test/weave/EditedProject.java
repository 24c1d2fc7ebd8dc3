package io.holdfast.test.weave;

import io.holdfast.test.support.FeaturePackages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * The sources of an application and of a library that it uses, which change at random and always compile. Class
 * {@code C0} to {@code C2} are the library's. Each class may extend, hold, call and write one with a lower number.
 */
final class EditedProject {
    private static final int IN_LIBRARY = 3;
    private static final int CLASSES = 10;

    /** What an edit can choose, by the part of a class that it changes. A # stands for the number of the class. */
    private static final Map<String, List<String>> CHOICES = new TreeMap<>(Map.of(
            "kind",
            List.of(
                    "",
                    "",
                    "implements Freezable",
                    "implements ObservableBean",
                    "implements Tracked",
                    "implements Job"),
            "annotation",
            List.of("", "", "", "@Reactive", "@Guarded", "@Audited"),
            "field rule",
            List.of("", "@WriteOnce", "@Monotonic", "@WriteOnce(required = true)", "@AccessorOnly"),
            "method rule",
            List.of("", "", "@Lazy", "@Cached(ttl = 1)", "@Audited", "@Computed", "@Once"),
            "body",
            List.of("1", "2", "3", "new int[2].length", "((java.util.function.IntSupplier) () -> 4).getAsInt()"),
            "close",
            List.of("", "", "@CallSuper public void close() { super.close(); }", "public void close() {}"),
            "extra",
            List.of("", "", "static int shared#;", "class Inner# { void clear() { n# = 0; } }", "Random random#;")));

    private static final List<String> LINKS = List.of("extends", "holds", "writes", "calls");

    private final Random random;
    private final List<Map<String, String>> classes = new ArrayList<>();
    private boolean auditedIntercepts = true;
    private boolean jobHasRule;
    private int count = CLASSES;

    EditedProject(Random random) {
        this.random = random;
        for (int i = 0; i < CLASSES; i++) {
            classes.add(new TreeMap<>(Map.of("body", "0", "field rule", i % 2 == 0 ? "@WriteOnce" : "")));
            for (String link : LINKS) {
                classes.get(i).put(link, earlier(i));
            }
            // The first class to ask for the super call then puts its subclasses in the wrong.
            classes.get(i).put("close", i % 3 == 2 ? "public void close() {}" : "");
            classes.get(i).put("kind", i % 4 == 1 ? "implements Job" : "");
        }
    }

    /** An edit that has been made. */
    record Edit(String description, Runnable undo) {}

    Edit edit() {
        int roll = random.nextInt(20);
        if (roll < 3) {
            Runnable toggle = List.<Runnable>of(
                            () -> auditedIntercepts = !auditedIntercepts,
                            () -> jobHasRule = !jobHasRule,
                            () -> count = count == CLASSES ? CLASSES - 1 : CLASSES)
                    .get(roll);
            toggle.run();
            return new Edit(List.of("Audited", "Job", "the last class").get(roll), toggle);
        }
        int number = random.nextInt(count);
        // An edit of code alone is the one that spreads least, so it is made often.
        String part = roll >= 14 ? "body" : any(roll < 6 ? LINKS : List.copyOf(CHOICES.keySet()));
        Map<String, String> parts = classes.get(number);
        String old = parts.getOrDefault(part, "");
        parts.put(part, LINKS.contains(part) ? earlier(number) : any(CHOICES.get(part)));
        return new Edit("C" + number + " " + part + ": " + parts.get(part), () -> parts.put(part, old));
    }

    /** By the name of the file. */
    Map<String, String> library() {
        Map<String, String> sources = sources(0, IN_LIBRARY);
        add("Base", "public class Base { public void close() {} }", sources);
        add("Job", "public interface Job { %s default void work() {} }".formatted(jobHasRule ? "@Once" : ""), sources);
        add(
                "Audited",
                "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) %s public @interface Audited {}"
                        .formatted(auditedIntercepts ? "@Intercept(Audit.class)" : ""),
                sources);
        add(
                "Audit",
                "public class Audit implements Interceptor { public Object intercept(Invocation call) { return 0; } }",
                sources);
        return sources;
    }

    Map<String, String> application() {
        return sources(IN_LIBRARY, count);
    }

    private Map<String, String> sources(int from, int to) {
        Map<String, String> sources = new TreeMap<>();
        for (int i = from; i < to; i++) {
            add("C" + i, source(classes.get(i)).replace("#", String.valueOf(i)), sources);
        }
        return sources;
    }

    private static String source(Map<String, String> parts) {
        return String.join(
                "\n",
                part(parts, "annotation", "%s"),
                "public class C# extends " + (parts.get("extends").isEmpty() ? "Base" : "C" + parts.get("extends")),
                part(parts, "kind", "%s") + " {",
                part(parts, "field rule", "%s") + " public int n#;",
                "public int getN#() { return n#; }",
                "public void setN#(int n) { n# = n; }",
                part(parts, "holds", "private C%s held#;"),
                part(parts, "writes", "void write#(C%1$s other) { other.n%1$s = 1; }"),
                part(parts, "method rule", "%s") + " public int value#() { return " + parts.get("body")
                        + part(parts, "calls", " + new C%1$s().value%1$s()") + "; }",
                part(parts, "close", "%s"),
                part(parts, "extra", "%s"),
                "}");
    }

    private static String part(Map<String, String> parts, String name, String format) {
        String chosen = parts.getOrDefault(name, "");
        return chosen.isEmpty() ? "" : format.formatted(chosen);
    }

    private static void add(String name, String source, Map<String, String> sources) {
        sources.put(
                name + ".java", "package shop; import java.util.Random; " + FeaturePackages.IMPORTS + "\n" + source);
    }

    private String earlier(int number) {
        return number == 0 || random.nextInt(5) < 2 ? "" : String.valueOf(random.nextInt(number));
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
