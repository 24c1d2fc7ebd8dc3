package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The warnings that lead to an opt-in remedy. A line ends in a comment that names the warning that it must draw. */
@Tag(Tiers.COMPILES)
class EverydayWarningsTest {
    private static final String WAITING = """
            @Guarded class Waits {
                private final BlockingDeque<String> queue = new LinkedBlockingDeque<>();
                private final CountDownLatch latch = new CountDownLatch(1);
                private int rate;
                synchronized void monitor() throws Exception { wait(5); } // guarded-wait
                String take() throws Exception { return queue.takeLast(); } // guarded-wait
                String poll() throws Exception { return queue.poll(1, TimeUnit.DAYS); } // guarded-wait
                @Reads void viaHelper() throws Exception { helper(); } // guarded-wait
                private void helper() throws Exception { latch.await(); }
                private Thread worker;
                private final CompletableFuture<String> answer = new CompletableFuture<>();
                void stop() throws Exception { worker.join(); } // guarded-wait
                String answer() throws Exception { return answer.get(); } // guarded-wait
                String given(Future<String> other) throws Exception { return other.get(); }
                void unbounded() throws Exception { queue.put(""); }
                String noWait() { return queue.poll(); }
                @Unguarded String exempt() throws Exception { helper(); return queue.take(); }
                @SuppressHoldfastWarnings("guarded-wait") void silenced() throws Exception { latch.await(); }
                Callable<String> later() { return () -> queue.take(); }
                void awaits() throws Exception { Locks.await(this, () -> rate > 0); }
                @Reads int rate(int i) { return rate; }
                int lambda(List<Integer> all) { return all.parallelStream().mapToInt(i -> rate(i)).sum(); } // guarded-parallel
                int reference() { return IntStream.range(0, 9).parallel().map(this::rate).sum(); } // guarded-parallel
                int future() { return CompletableFuture.supplyAsync(() -> rate(1)).join(); } // guarded-parallel
                int anonymous(ExecutorService pool) throws Exception { return pool.submit(new Callable<Integer>() { // guarded-parallel
                    public Integer call() { return rate(1); } }).get(); }
                int sequential() { return IntStream.range(0, 9).map(this::rate).sum(); }
                int readFirst() { int it = rate(0); return IntStream.range(0, 9).parallel().map(i -> i * it).sum(); }
                int onOthers(List<Waits> all) { return all.parallelStream().mapToInt(it -> it.rate(1)).sum(); }
            }
            @Guarded class Bounded {
                private final BlockingQueue<String> queue = new LinkedBlockingQueue<>(1);
                void put() throws Exception { queue.put(""); } // guarded-wait
            }
            """;
    private static final String UNLOCKED = """
            @Guarded class Log implements Cloneable {
                private final List<Integer> events = new ArrayList<>();
                private final Queue<Integer> given = new ConcurrentLinkedQueue<>();
                private final String name = String.valueOf(1);
                private volatile boolean open;
                private int count;
                private Log next;
                private void onEvent() { events.add(1); }
                @Writes private void locked() { count++; }
                Runnable reference() { return this::onEvent; } // guarded-callback
                void lambda(Executor pool) { pool.execute(() -> count++); } // guarded-callback
                void thread() { new Thread(() -> onEvent()).start(); } // guarded-callback
                Runnable anonymous() { return new Runnable() { public void run() { onEvent(); } }; } // guarded-callback
                class Job implements Runnable { public void run() { count++; } }
                void named(ExecutorService pool) { pool.submit(new Job()); } // guarded-callback
                void parallel() { IntStream.range(0, 9).parallel().forEach(i -> count++); } // guarded-callback
                int parallelRead() { return IntStream.range(0, 9).parallel().map(i -> count).sum(); }
                interface Template { void execute(Runnable step); }
                void template(Template it) { it.execute(() -> count++); }
                void each(List<Log> all) { all.forEach(Log::onEvent); } // guarded-peer
                void eachLambda(List<Log> all) { all.forEach(it -> it.link(this)); } // guarded-peer
                void eachSafely(List<Log> all) { all.forEach(Log::locked); }
                @Unguarded void loop(List<Log> all) { all.forEach(it -> count++); } // unguarded-write
                @Unguarded void step() { Locks.write(this, () -> count++); }
                Runnable safe() { return this::locked; }
                Runnable inStep() { return () -> Locks.write(this, () -> count++); }
                Supplier<String> harmless() { return () -> name + open; }
                void atOnce(List<Integer> all) { all.forEach(it -> onEvent()); }
                private void link(Log log) { next = log; }
                void prependTo(Log other) { other.link(this); } // guarded-peer
                void bump() { next.count++; } // guarded-peer
                void safeBump() { next.locked(); Locks.write(next, () -> next.count++); }
                static Log fresh() { Log log = new Log(); log.link(null); log.count = 1; return log; }
                public Log clone() throws CloneNotSupportedException { Log it = (Log) super.clone(); it.count = 0; return it; }
                @Unguarded void reset() { link(null); } // unguarded-write
                @Unguarded int peek() { locked(); return count; }
            }
            """;
    private static final String INHERITED = """
            class Deny implements Interceptor { public Object intercept(Invocation call) { return null; } }
            @Retention(RetentionPolicy.RUNTIME) @Intercept(Deny.class) @interface Denied {}
            class Crud<T> { void delete(T it) {} private void helper() {} public String toString() { return ""; } }
            interface Exports { default void export() {} }
            @Intercept(Deny.class) class Users extends Crud<String> {} // intercept-skips-inherited
            @Denied class Roles extends Crud<String> {} // intercept-skips-inherited
            class Admins extends Users {}
            class Till {
                Till(@Denied int cash) {} // intercept-on-parameter
                void pay(int account, @Denied int amount) {} // intercept-on-parameter
                @Intercept(Deny.class) void interceptedAnyway(@Denied int amount) {}
                void other(@Deprecated int amount) {}
            }
            interface Pays { default void pay(@Denied int amount) {} } // intercept-on-parameter
            record Component(@Denied int amount) {}
            class Exported extends Users implements Exports {} // intercept-skips-inherited
            @Denied class Mended extends Crud<String> { void delete(String it) {} public String toString() { return ""; } }
            @Denied class Again extends Mended implements Iterable<String> { public Iterator<String> iterator() { return null; } }
            @RequiresInit class Orders extends Crud<String> { @Initializer void open() {} } // init-skips-inherited
            @Denied class Stamp extends java.util.concurrent.atomic.AtomicBoolean {
                private static final long serialVersionUID = 1;
                public String toString() { return ""; }
                public boolean weakCompareAndSet(boolean a, boolean b) { return a; }
                public boolean weakCompareAndSetPlain(boolean a, boolean b) { return a; } }
            class Rush extends Orders {}
            class Shipped extends Orders implements Exports {} // init-skips-inherited
            @RequiresInit class Ready extends Crud<String> { @Initializer void open() {} void delete(String it) {} }
            """;
    private static final String NAMES = """
            @Retention(RetentionPolicy.RUNTIME) @interface Restricted {}
            class User implements SetHook, GetHook {
                @Restricted private int mSalary;
                @Restricted private boolean isAdmin;
                private String role, mTitle;
                private Long age;
                @NoHook private Object tag;
                private PropertyWrite last;
                User(String role) { this.role = role; }
                void setSalary(int it) { mSalary = it; } // hook-unmatched-field
                int getSalary() { return mSalary; } // hook-unmatched-field
                @Restricted void setTitle(String it) { mTitle = it; }
                void setAdmin(boolean it) { isAdmin = it; }
                void setRole(String it) { role = it; }
                String getFunction() { return role; }
                int getYearly() { return mSalary * 12; }
                User withRole(String it) { role = Objects.requireNonNull(it); return this; } // hook-missed-setter
                void update(int unused, long it) { age = it; } // hook-missed-setter
                private List<String> tags;
                User withName(String it) { role = it.trim().toLowerCase(); return this; } // hook-missed-setter
                User withTags(List<String> it) { tags = new ArrayList<>(it); return this; } // hook-missed-setter
                void append(String it) { role = role.concat(it); }
                User promote(String it) { setRole(it); return this; }
                void raise(int by) { mSalary += by; }
                void mark(Object it) { tag = it; }
                @NoHook void load(String it) { role = it; }
                private void assign(String it) { role = it; }
                public void aroundSet(PropertyWrite write) { last = write; }
                public Object aroundGet(PropertyRead read) { return null; }
            }
            class Viewed implements GetHook {
                private String role;
                void assign(String it) { role = it; }
                public Object aroundGet(PropertyRead read) { return null; }
            }
            """;
    private static final String DEFAULTS = """
            class Page {
                @Store Map<String, Object> session;
                @Stored Random dice = new Random(); // stored-shared-default
                @Stored Object last = new java.util.concurrent.atomic.AtomicReference<>(); // stored-shared-default
                @Stored List<String> cart = new ArrayList<>();
                @Stored StringBuilder text = new StringBuilder();
                @Stored Object own = new Main(), since = new Date(), fee = new java.math.BigDecimal(1);
            }
            class OneStore { @Store final Map<String, Object> all = new HashMap<>(); @Stored Random dice = new Random(); }
            """;
    private static final String SOURCE =
            "import java.util.concurrent.*; import java.util.function.*; import java.util.stream.*; public class Main {}\n"
                    + WAITING + UNLOCKED + INHERITED + NAMES + DEFAULTS;

    @ParameterizedTest
    @EnumSource(Route.class)
    void exactlyTheMarkedLinesDrawTheirWarnings(Route route, @TempDir Path folder) {
        List<String> lines = SOURCE.lines().toList();

        Checker.Result result = Checker.run(route.build(folder, SOURCE));

        assertThat(result.exit()).as(result.out()).isZero();
        assertThat(result.warnings())
                .map(warning -> lines.get(warning.line() - 1).replaceAll(" // .*", "") + " // "
                        + warning.message().replaceAll(".*\\[|]$", ""))
                .containsExactlyInAnyOrderElementsOf(
                        lines.stream().filter(line -> line.contains(" // ")).toList());
    }

    @Test
    void aMemberThatCanBeNeitherCalledNorOverriddenDrawsNoComplaint(@TempDir Path folder) throws Exception {
        Path library = Compilers.javac(
                Compilers.write(folder.resolve("library"), "lib/Base.java", """
                        package lib;
                        public class Base { int state; int getState() { return state; } }
                        """), folder.resolve("library-classes"));
        Path plain = Program.compile(folder, """
                static class Local extends ThreadLocal<String> implements GetHook {
                    public Object aroundGet(PropertyRead read) { return read.proceed(); }
                }
                @io.holdfast.lock.Guarded static class Locked extends lib.Base {}
                static class Pass implements Interceptor { public Object intercept(Invocation call) { return null; } }
                @Intercept(Pass.class) static class Passed extends lib.Base {}
                static class Bound extends rule.Base {}
                public static Object run() { return List.of(new Local(), new Locked(), new Passed(), new Bound()).size(); }
                """, library, ruled(folder));

        Path woven = Weaver.weave(plain, folder.resolve("woven"), library, folder.resolve("ruled-classes"));

        assertThat(Program.run(woven, library, folder.resolve("ruled-classes"))).isEqualTo("4");
        assertThat(Checker.run("--classpath", Compilers.withLibrary(library, folder.resolve("ruled-classes")), woven)
                        .warnings())
                .isEmpty();
    }

    private static Path ruled(Path folder) {
        Path sources = Compilers.write(folder.resolve("ruled"), "rule/Base.java", """
                package rule;
                public class Base { @io.holdfast.inherit.MustOverride void reset() {} }
                """);
        assertThat(Compilers.ajc(sources, folder.resolve("ruled-classes"))).isEmpty();
        return folder.resolve("ruled-classes");
    }
}
