package io.holdfast.test.weave;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The source of a chain of classes with random features and member names, and of random steps on their objects.
 *
 * <p>The steps use the helpers of {@code Log}, in the test's resources. A field without a step is a bystander, and
 * must keep its first value.
 */
final class RandomProgram {
    /** The values are expressions, in rising order where that matters. */
    private record Kind(String type, boolean numeric, List<String> values) {}

    private static final int STEPS = 60;
    private static final List<Kind> KINDS = List.of(
            number("byte"),
            number("short"),
            number("char"),
            number("int"),
            number("long"),
            number("float"),
            number("double"),
            new Kind("boolean", false, List.of("false", "true")),
            new Kind("String", false, List.of("null", "\"a\"", "\"b\"")),
            new Kind("Object", false, List.of("null", "\"a\"", "2")),
            new Kind("Object", false, List.of("null", "3L", "'c'")),
            new Kind("Integer", false, List.of("null", "0", "7")),
            new Kind("List<String>", false, List.of("null", "new ArrayList<>(List.of(\"a\"))", "List.of(\"b\")")));

    private final Random random;
    private final NamePool pool;
    private final String name;
    private final Set<String> fieldNames = new HashSet<>(Set.of("theStore"));
    private final Set<String> methodNames = new HashSet<>();
    private final Set<String> traits = new HashSet<>();
    private final StringBuilder classes = new StringBuilder();
    private final List<String> steps = new ArrayList<>();
    private final List<String> bystanders = new ArrayList<>();

    /** The methods of the classes so far that a subclass may override. They have no parameters and no result. */
    private final List<String> overridable = new ArrayList<>();

    RandomProgram(long seed, NamePool pool) {
        // Seeds that lie close together start with nearly the same numbers.
        this.random = new Random(new Random(seed).nextLong());
        this.pool = pool;
        this.name = "seed" + seed;
    }

    String packageName() {
        return name;
    }

    String source() {
        chooseTraits();
        int depth = 1 + random.nextInt(3);
        for (int level = 0; level < depth; level++) {
            addClass(level);
        }
        addStepsOfTraits();
        String run = IntStream.range(0, STEPS)
                .mapToObj(i -> pick(steps))
                .map(step -> "log.step(\"%s\", () -> { %s });\n".formatted(step.replace('"', '\''), step))
                .collect(Collectors.joining());
        return """
                package %s; %s import differential.Log;
                %s
                public class Main {
                    static C%4$d it, other;
                    public static void run(Log log) {
                        log.step("new", () -> { it = new C%4$d(); other = new C%4$d(); });
                        %5$s
                        log.fieldsOf(it); log.fieldsOf(other);
                        %6$s
                    }
                }
                """.formatted(name, Route.IMPORTS, classes, depth - 1, run, String.join("\n", bystanders));
    }

    private void chooseTraits() {
        for (String trait : List.of("Freezable", "ObservableBean", "Tracked", "Forwardable", "GetHook", "SetHook")) {
            if (oneIn(trait.equals("Freezable") ? 2 : 6)) {
                traits.add(trait);
            }
        }
        for (String trait : List.of("@Immutable", "@Guarded", "@Reactive", "stores", "initializes")) {
            if (oneIn(trait.startsWith("@") ? 9 : 3)) {
                traits.add(trait);
            }
        }
    }

    private void addClass(int level) {
        if (level > 0) {
            classes.append("class C%d extends C%d {\n".formatted(level, level - 1));
        } else {
            addRoot();
        }
        for (String method : level > 0 ? overridable : List.<String>of()) {
            if (oneIn(2)) {
                String call = pick(List.of("super.%s();", "super.%s();", "if (Log.count() %% 2 == 0) super.%s();"));
                classes.append("@Override void %s() { %s }\n".formatted(method, call.formatted(method)));
            }
        }
        for (int i = 2 + random.nextInt(3); i > 0; i--) {
            addField(level);
        }
        for (int i = 1 + random.nextInt(2); i > 0; i--) {
            addBystander(level);
            addMethod();
        }
        classes.append("}\n");
    }

    private void addRoot() {
        List<String> sorted = traits.stream().sorted().toList();
        sorted.stream()
                .filter(trait -> trait.startsWith("@"))
                .forEach(trait -> classes.append(trait).append(' '));
        classes.append("class C0 implements Cloneable");
        sorted.stream()
                .filter(trait -> trait.matches("[A-Z].*"))
                .forEach(trait -> classes.append(", ").append(trait));
        classes.append(" {\nObject duplicate() throws Exception { return super.clone(); }\n");
        if (traits.contains("GetHook")) {
            classes.append("public Object aroundGet(PropertyRead r) { Log.note(r.property()); return r.proceed(); }\n");
        }
        if (traits.contains("SetHook")) {
            classes.append("public void aroundSet(PropertyWrite w) { Log.note(w.property()); w.proceed(); }\n");
        }
        if (traits.contains("stores")) {
            classes.append("@Store private final Map<String, Object> theStore = new TreeMap<>();\n");
        }
        if (traits.contains("initializes")) {
            addVoid(pick(List.of("@Initializer", "@Initializer(repeatable = true)")));
            addVoid("@RequiresInit");
        }
    }

    private void addField(int level) {
        Kind kind = pick(KINDS);
        String field = pool.draw(random, fieldNames);
        boolean isStatic = oneIn(7);
        String access = access();
        String rule = ruleFor(kind, isStatic);
        String modifier = isStatic ? "static" : "";
        classes.append("%s %s %s %s %s;\n".formatted(rule, access, modifier, kind.type(), field));
        String suffix = Character.toUpperCase(field.charAt(0)) + field.substring(1);
        String setter = oneIn(2) && methodNames.add("set" + suffix) ? "set" + suffix : pool.draw(random, methodNames);
        String getter = oneIn(2) && methodNames.add("get" + suffix) ? "get" + suffix : pool.draw(random, methodNames);
        String own = (isStatic ? "C" + level : "this") + "." + field;
        classes.append("%s void %s(%s v) { %s = v; }\n".formatted(modifier, setter, kind.type(), own));
        classes.append("%s %s %s() { return %s; }\n".formatted(modifier, kind.type(), getter, own));
        steps.add("Log.note(it.%s());".formatted(getter));
        for (String value : kind.values()) {
            steps.add(
                    access.equals("private") || oneIn(2)
                            ? "it.%s(%s);".formatted(setter, value)
                            : "it.%s = %s;".formatted(field, value));
        }
        if (rule.contains("@WriteOnce")) {
            steps.add("Log.note(Fields.isWritten(it, \"%s\"));".formatted(field));
        }
        if (kind.type().startsWith("List")) {
            steps.add("Log.note(it.%1$s() != null && it.%1$s().add(\"c\"));".formatted(getter));
        }
    }

    private String ruleFor(Kind kind, boolean isStatic) {
        List<String> rules = new ArrayList<>(List.of("", "", "@WriteOnce"));
        rules.add("@WriteOnce(%s = true)".formatted(pick(List.of("ignoreRewrite", "allowSame", "required"))));
        if (kind.numeric()) {
            rules.addAll(List.of("@Monotonic", "@Monotonic", "@Monotonic(step = 1)", "@Monotonic @WriteOnce"));
        } else if (!kind.type().equals("boolean")) {
            rules.add("@WriteOnce(ignoreNull = true)");
        }
        String rule = pick(rules);
        // An @Immutable class with a stored value that can change could not even be constructed.
        boolean storable = !traits.contains("@Immutable") || kind.numeric();
        if (!isStatic && storable && traits.contains("stores") && oneIn(4)) {
            return rule + " @Stored";
        }
        return !isStatic && oneIn(6) ? rule + " @Mutable" : rule;
    }

    private void addBystander(int level) {
        Kind kind = pick(KINDS.subList(0, KINDS.size() - 1));
        String field = pool.draw(random, fieldNames);
        String value = pick(kind.values());
        classes.append("%s %s %s = %s;\n".formatted(access(), kind.type(), field, value));
        bystanders.add("{ %s v = %s; log.requireUntouched(it, C%d.class, \"%s\", v); }"
                .formatted(kind.type(), value, level, field));
    }

    private void addMethod() {
        String method = pool.draw(random, methodNames);
        steps.add("Log.note(it.%s());".formatted(method));
        List<String> rules =
                new ArrayList<>(List.of("@Lazy", "@Lazy", "@Once", "@Lazy static", "@Intercept(Log.Noting.class)"));
        if (traits.contains("@Reactive")) {
            rules.add("@Computed");
        }
        if (oneIn(4)) {
            addRedirect(method);
        } else {
            classes.append("%s %s %s() { return Log.count(); }\n"
                    .formatted(pick(rules), pick(List.of("int", "long", "Object")), method));
        }
        if (oneIn(3)) {
            addVoid(pick(List.of("@CallSuper", "@CallSuper(auto = true)")));
        }
    }

    private void addRedirect(String method) {
        String other = pool.draw(random, methodNames);
        String condition;
        do {
            condition = pool.draw(random, methodNames);
        } while (!fieldNames.add(condition));
        String modifier = pick(List.of("private", "private static"));
        if (oneIn(2)) {
            classes.append("%s boolean %s() { return Log.count() %% 2 == 0; }\n".formatted(modifier, condition));
        } else {
            String toggle = pool.draw(random, methodNames);
            classes.append("%s boolean %s; void %s() { %2$s = !%2$s; }\n".formatted(modifier, condition, toggle));
            steps.add("it.%s();".formatted(toggle));
        }
        classes.append("@Redirect(when = \"%s\", to = \"%s\") int %s() { return 1; } int %2$s() { return 2; }\n"
                .formatted(condition, other, method));
    }

    private void addVoid(String annotation) {
        String method = pool.draw(random, methodNames);
        classes.append("%s void %s() { Log.note(Log.count()); }\n".formatted(annotation, method));
        overridable.add(method);
        steps.add("it.%s();".formatted(method));
    }

    private void addStepsOfTraits() {
        steps.add("it = Log.as(it, it.duplicate());");
        steps.add("var was = it; it = other; other = was;");
        steps.add("it = Copies.thawed(it);");
        steps.add("Caches.invalidate(it);");
        if (traits.contains("Freezable")) {
            steps.addAll(
                    List.of("it.freeze();", "it.freeze();", "Log.note(it.isFrozen());", "other = Copies.frozen(it);"));
        }
        if (traits.contains("ObservableBean")) {
            steps.add(
                    "it.addPropertyChangeListener(e -> Log.note(e.getPropertyName() + e.getOldValue() + e.getNewValue()));");
        }
        if (traits.contains("Tracked")) {
            steps.addAll(List.of("Log.note(it.changes().size());", "it.rejectChanges();", "it.acceptChanges();"));
        }
        if (traits.contains("Forwardable")) {
            steps.add("it.forwardTo(other);");
        }
        if (traits.contains("initializes")) {
            steps.add("Log.note(Initialization.isDone(it));");
        }
    }

    private String access() {
        return traits.contains("@Guarded") ? "private" : pick(List.of("private", "private", "", "protected", "public"));
    }

    private boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Kind number(String type) {
        return new Kind(
                type,
                true,
                IntStream.of(0, 1, 2, 9)
                        .mapToObj(value -> "(" + type + ") " + value)
                        .toList());
    }
}
