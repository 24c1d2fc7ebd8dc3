package io.holdfast.test.weave;

import static io.holdfast.test.weave.Upgrade.Outcome.HOLDS;
import static io.holdfast.test.weave.Upgrade.Outcome.HOLDS_BUT_CHECKER_OBJECTS;
import static io.holdfast.test.weave.Upgrade.Outcome.ONLY_CHECKER_SEES_IT;
import static io.holdfast.test.weave.Upgrade.Outcome.ONLY_FIRST_USE_SEES_IT;
import static io.holdfast.test.weave.Upgrade.Outcome.REFUSED;

import io.holdfast.test.support.Edits;
import java.util.List;

/**
 * Two versions of a library's {@code Base}, and an application that compiles against both.
 *
 * @param classes the application's classes. Only {@code Dependent} depends on what changes.
 * @param steps statements, which add what they observe to {@code seen}
 * @param forwards what becomes of an application that was built against the first version and runs with the second
 * @param backwards the same, the other way round
 */
record Upgrade(
        String name, String first, String second, String classes, String steps, Outcome forwards, Outcome backwards) {
    enum Outcome {
        /** It does what it would do if it were rebuilt. */
        HOLDS,

        /** The same, but the checker finds advice that is left over. */
        HOLDS_BUT_CHECKER_OBJECTS,

        /** The first use and the checker name the class, and say to rebuild it. */
        REFUSED,

        /** The class has no code of Holdfast's at that place, and is no subclass, so nothing is sure to refuse it. */
        ONLY_CHECKER_SEES_IT,

        /** The rule has become laxer, and the write that it would now allow is refused with the advice to rebuild. */
        ONLY_FIRST_USE_SEES_IT
    }

    private static final String AUDITED = " @Retention(RetentionPolicy.RUNTIME) public @interface Audited {}";
    private static final String PLAIN = "class Base {}";
    private static final String SUBCLASS = """
            class Dependent extends Base {
                private int n;
                @Lazy static int own() { return 1; }
                public int getN() { return n; }
                public void setN(int n) { this.n = n; }
            }""";
    private static final String SET_AND_GET =
            "Dependent it = new Dependent(); seen.add(attempt(() -> it.setN(1))); seen.add(it.getN());";
    private static final String FREEZE = "if ((Object) it instanceof Freezable it2) it2.freeze();";
    private static final String WRITER = "class Dependent { static void write(Base to, int n) { to.n = n; } }";
    private static final String HEIR =
            "class Dependent extends Base { static void write(Base to, int n) { to.n = n; } }";
    private static final String WRITES =
            "seen.add(attempt(() -> Dependent.write(it, 2))); seen.add(attempt(() -> Dependent.write(it, 1)));";
    private static final String STORE =
            "@Store final Map<String, Object> store = new HashMap<>(); @Stored private int other;";
    private static final String GET_HOOK = "public Object aroundGet(PropertyRead read) { return 7; }";
    private static final String SET_HOOK =
            "public void aroundSet(PropertyWrite write) { throw new IllegalStateException(); }";
    private static final String SEVEN =
            "public static class Seven implements Interceptor { public Object intercept(Invocation call) { return 7; } }";

    static final List<Upgrade> ALL = List.of(
            new Upgrade(
                    "freezable",
                    PLAIN,
                    "class Base implements Freezable {}",
                    SUBCLASS,
                    "Dependent it = new Dependent(); " + FREEZE + " seen.add(attempt(() -> it.setN(1)));",
                    REFUSED,
                    REFUSED),
            inherited("immutable", "@Immutable class Base {}"),
            inherited("guarded", "@Guarded class Base {}"),
            inherited("reactive", "@io.holdfast.reactive.Reactive class Base {}"),
            inherited("observable", "class Base implements ObservableBean {}"),
            inherited("tracked", "class Base implements Tracked {}"),
            inherited("forwardable", "class Base implements Forwardable {}"),
            inherited("getHook", "class Base implements GetHook { " + GET_HOOK + " }"),
            inherited("setHook", "class Base implements SetHook { " + SET_HOOK + " }"),
            inherited("construction", "class Base { @Monotonic private int count; }"),
            new Upgrade(
                    "lazyInitType",
                    "class Base implements Freezable {}",
                    "@LazyInit class Base implements Freezable {}",
                    SUBCLASS,
                    SET_AND_GET,
                    REFUSED,
                    REFUSED),
            new Upgrade(
                    "unwovenHeir",
                    PLAIN,
                    "class Base implements Freezable {}",
                    "class Dependent extends Base {}",
                    "new Dependent();",
                    REFUSED,
                    REFUSED),
            new Upgrade(
                    "freezableInterface",
                    "interface Base {}",
                    "interface Base extends Freezable {}",
                    Edits.replace(SUBCLASS, "extends", "implements"),
                    SET_AND_GET,
                    REFUSED,
                    REFUSED),
            new Upgrade(
                    "stateOfSuperclass",
                    PLAIN,
                    "class Base { @Lazy int one() { return 1; } }",
                    "class Dependent extends Base { @WriteOnce int id; }",
                    "Dependent it = new Dependent(); it.id = 0; seen.add(attempt(() -> it.id = 1));",
                    HOLDS,
                    REFUSED),
            new Upgrade(
                    "unneededState",
                    PLAIN,
                    "class Base { @Lazy int one() { return 1; } }",
                    SUBCLASS,
                    SET_AND_GET,
                    HOLDS,
                    HOLDS),
            new Upgrade(
                    "stateForInterface",
                    "interface Base { default Object one() { return new Object(); } }",
                    "interface Base { @Lazy default Object one() { return new Object(); } }",
                    Edits.replace(SUBCLASS, "extends", "implements"),
                    "Dependent it = new Dependent(); seen.add(it.one() == it.one());",
                    REFUSED,
                    HOLDS),
            overridden("callSuper", "@CallSuper public int work() { return 1; }", "super.work() + 1"),
            overridden(
                    "requiresInit",
                    "@Initializer public void open() {} @RequiresInit public int work() { return 1; }",
                    "2"),
            overridden("intercept", SEVEN + " @Intercept(Seven.class) public int work() { return 1; }", "2"),
            new Upgrade(
                    "interceptType",
                    "class Base { " + SEVEN + " }",
                    "@Intercept(Base.Seven.class) class Base { " + SEVEN + " }",
                    SUBCLASS,
                    "seen.add(new Dependent().getN());",
                    REFUSED,
                    HOLDS),
            new Upgrade(
                    "secondMethod",
                    "class Base { @Initializer public void open() {} public int work() { return 1; } }",
                    "class Base { @Initializer public void open() {} @RequiresInit public int work() { return 1; } }",
                    "class Dependent extends Base { @Override public int work() { return 2; } }",
                    "seen.add(attempt(() -> new Dependent().work()));",
                    HOLDS,
                    HOLDS),
            new Upgrade(
                    "ownAnnotation",
                    "class Base { " + SEVEN + AUDITED + " }",
                    "class Base { " + SEVEN + " @Intercept(Seven.class)" + AUDITED + " }",
                    "class Dependent { @Lazy int own() { return 1; } @Base.Audited int work() { return 1; } }",
                    "seen.add(new Dependent().work());",
                    ONLY_CHECKER_SEES_IT,
                    HOLDS),
            new Upgrade(
                    "staticBelowIntercept",
                    "class Base { " + SEVEN + " @Intercept(Seven.class) public void other() {} }",
                    "@Intercept(Base.Seven.class) class Base { " + SEVEN + " public void other() {} }",
                    "class Dependent extends Base { static int work() { return 1; } }",
                    "new Dependent(); seen.add(Dependent.work());",
                    REFUSED,
                    HOLDS),
            new Upgrade(
                    "belowOwnAnnotation",
                    "class Base { " + SEVEN + " @Intercept(Seven.class)" + AUDITED + " }",
                    "@Base.Audited class Base { " + SEVEN + " @Intercept(Seven.class)" + AUDITED + " }",
                    SUBCLASS,
                    "seen.add(new Dependent().getN());",
                    REFUSED,
                    HOLDS),
            new Upgrade(
                    "ownAnnotationOnStatic",
                    "class Base { " + SEVEN + AUDITED + " }",
                    "class Base { " + SEVEN + " @Intercept(Seven.class)" + AUDITED + " }",
                    "class Dependent { @Intercept(Base.Seven.class) int own() { return 1; } @Base.Audited static int work() { return 1; } }",
                    "seen.add(Dependent.work());",
                    ONLY_CHECKER_SEES_IT,
                    HOLDS),
            new Upgrade(
                    "constantOfTheSameName",
                    "class Base { @WriteOnce public int n; }",
                    "class Base { @WriteOnce public int n; @WriteOnce(required = true) private String names; }",
                    """
                    interface Constants { List<String> names = List.of("a"); }
                    class Dependent extends Base implements Constants { Object get() { return names; } }""",
                    "seen.add(new Dependent().get());",
                    HOLDS,
                    HOLDS),
            new Upgrade(
                    "filled",
                    "class Base implements Freezable { @LazyInit protected int n; @LazyInit private int other; }",
                    "class Base implements Freezable { protected int n; @LazyInit private int other; }",
                    "class Dependent extends Base { int fill() { if (n == 0) n = 1; return n; } }",
                    "Dependent it = new Dependent(); it.freeze(); seen.add(attempt(it::fill));",
                    REFUSED,
                    ONLY_FIRST_USE_SEES_IT),
            new Upgrade(
                    "deep",
                    "class Base implements Tracked { @Deep public Base n; }",
                    "class Base implements Tracked { public Base n; }",
                    "class Dependent { static void write(Base to) { to.n = new Base(); } }",
                    "seen.add(attempt(() -> Dependent.write(new Base())));",
                    REFUSED,
                    ONLY_CHECKER_SEES_IT),
            ofHeir("writeOnce", "", "@WriteOnce"),
            ofHeir("secondField", "@WriteOnce public int other;", "@WriteOnce public int other; @WriteOnce"),
            ofHeir("secondRule", "@Monotonic", "@Monotonic @WriteOnce"),
            ofHeir("monotonic", "@Monotonic private int other;", "@Monotonic private int other; @Monotonic"),
            ofHeir("stored", STORE, STORE + " @Stored"),
            new Upgrade(
                    "mutable",
                    "class Base implements Freezable { @Mutable public int n; }",
                    "class Base implements Freezable { public int n; }",
                    HEIR,
                    "Base it = new Dependent(); it.freeze();" + WRITES,
                    REFUSED,
                    REFUSED),
            new Upgrade(
                    "options",
                    "class Base { @WriteOnce public int n; }",
                    "class Base { @WriteOnce(ignoreRewrite = true) public int n; }",
                    WRITER,
                    "Base it = new Base();" + WRITES,
                    HOLDS,
                    HOLDS),
            ofWriter(
                    "writtenOnce",
                    "class Base implements Freezable { @WriteOnce public int n; }",
                    "class Base implements Freezable { public int n; }",
                    REFUSED),
            ofWriter(
                    "writtenOnceBesideInit",
                    "class Base { @WriteOnce public int n; @Initializer public void open() {} }",
                    "class Base { public int n; @Initializer public void open() {} }",
                    REFUSED),
            ofWriter("raised", "class Base { @Monotonic public int n; }", "class Base { public int n; }", REFUSED),
            ofWriter(
                    "raisedStatic",
                    "class Base { @Monotonic public static int n; }",
                    "class Base { public static int n; }",
                    REFUSED),
            ofWriter(
                    "keptInStore",
                    "class Base { " + STORE + " @Stored public int n; }",
                    "class Base { public int n; }",
                    REFUSED),
            ofWriter(
                    "frozen",
                    "class Base implements Freezable { public int n; }",
                    "class Base { public int n; }",
                    REFUSED),
            ofWriter(
                    "frozenBesideInit",
                    "class Base implements Freezable { public int n; }",
                    "class Base { public int n; { open(); } @Initializer void open() {} }",
                    REFUSED),
            ofWriter(
                    "hooked",
                    "class Base implements SetHook { public int n; " + SET_HOOK + " }",
                    "class Base { public int n; }",
                    REFUSED),
            ofWriter(
                    "untracked",
                    "class Base implements Tracked { public int n; }",
                    "class Base implements Tracked { @Untracked public int n; }",
                    REFUSED),
            ofWriter(
                    "observed",
                    "class Base implements ObservableBean { public int n; }",
                    "class Base { public int n; }",
                    REFUSED),
            ofWriter(
                    "forwarded",
                    "class Base implements Forwardable { public int n; }",
                    "class Base { public int n; }",
                    HOLDS_BUT_CHECKER_OBJECTS),
            ofWriter(
                    "input",
                    "@io.holdfast.reactive.Reactive class Base { public int n; }",
                    "class Base { public int n; }",
                    HOLDS_BUT_CHECKER_OBJECTS),
            new Upgrade(
                    "noFeatureChanges",
                    "class Base implements Freezable, Tracked { @WriteOnce public int n; @CallSuper public void close() {} }",
                    """
                    class Base implements Freezable, Tracked, java.io.Serializable {
                        private List<String> notes = new ArrayList<>();
                        @WriteOnce public int n;
                        @CallSuper public void close() { help(); }
                        void help() {}
                    }""",
                    """
                    class Dependent extends Base {
                        static void write(Base to, int n) { to.n = n; }
                        @Override public void close() { super.close(); }
                    }""",
                    "Base it = new Dependent(); it.close();" + WRITES + "it.freeze();" + WRITES,
                    HOLDS,
                    HOLDS));

    /** A feature of a type, which a subclass with a feature of its own inherits. */
    private static Upgrade inherited(String name, String base) {
        return new Upgrade(name, PLAIN, base, SUBCLASS, SET_AND_GET, REFUSED, REFUSED);
    }

    /** A rule on a method that the subclass overrides. */
    private static Upgrade overridden(String name, String members, String result) {
        return new Upgrade(
                name,
                "class Base { public int work() { return 1; } }",
                "class Base { " + members + " }",
                "class Dependent extends Base { @Lazy static int own() { return 1; } @Override public int work() { return "
                        + result + "; } }",
                "seen.add(attempt(() -> seen.add(new Dependent().work())));",
                REFUSED,
                HOLDS);
    }

    /** A rule on a field that a subclass writes. */
    private static Upgrade ofHeir(String name, String first, String second) {
        String base = "class Base { %s public int n; }";
        return new Upgrade(
                name,
                base.formatted(first),
                base.formatted(second),
                HEIR,
                "Base it = new Dependent();" + WRITES,
                REFUSED,
                REFUSED);
    }

    /** A rule that a field loses, where a class that is no subclass writes the field. */
    private static Upgrade ofWriter(String name, String with, String without, Outcome ofLoss) {
        return new Upgrade(name, with, without, WRITER, "Base it = new Base();" + WRITES, ofLoss, ONLY_CHECKER_SEES_IT);
    }

    String library(boolean ofSecond) {
        return "package %s; %s %s".formatted(name, Route.IMPORTS, "public " + (ofSecond ? second : first));
    }

    String application() {
        return """
                package %s; %s %s
                public class Main {
                    static String attempt(Runnable step) {
                        try { step.run(); return "ok"; } catch (MisuseException e) { throw e; } catch (RuntimeException e) { return e.toString(); }
                    }
                    public static Object run() { List<Object> seen = new ArrayList<>(); %s return seen; }
                }
                """.formatted(name, Route.IMPORTS, classes, steps);
    }

    @Override
    public String toString() {
        return name;
    }
}
