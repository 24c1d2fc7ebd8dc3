package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A library and an application work together, whichever of them has the weaver's shortcuts. */
@Tag(Tiers.COMPILES)
class MixedRoutesTest {
    private static final String LIBRARY = """
            class Entity implements Cloneable {
                static int runs;
                @Mutable @WriteOnce String id;
                @Lazy Object token() { return ++runs; }
                Entity duplicate() { try { return (Entity) super.clone(); } catch (CloneNotSupportedException e) { throw new Error(e); } }
            }
            class Service {
                int opened;
                @Initializer void open() { opened++; }
                @RequiresInit int use() { return opened; }
            }
            class Meter { @Monotonic int count; }
            class Screen { @CallSuper void close() {} }
            class Dialog extends Screen { @Override void close() { super.close(); } }
            class Hooked implements GetHook {
                public String getName() { return "a"; }
                public Object aroundGet(PropertyRead read) { return read.proceed() + "!"; }
            }
            """;

    private static final String APPLICATION = """
            class Order extends Entity implements Freezable {
                @Monotonic int version;
                @Override @Lazy Object token() { return "order" + super.token(); }
            }
            class Line extends Entity {}
            class Gauge extends Meter { Gauge() { count = 5; count = 3; } }
            class Pool extends Service { @Override void open() { super.open(); use(); } }
            class Prompt extends Dialog { @Override void close() { super.close(); } }
            class Named extends Hooked { @Override public String getName() { return super.getName() + "b"; } }
            public class Main { %s
                public static Object run() {
                    Order order = new Order();
                    Line line = new Line();
                    Pool pool = new Pool();
                    List<Object> seen = new ArrayList<>();
                    for (Entity entity : List.of(order, line)) {
                        seen.add(attempt(() -> entity.id = null) + attempt(() -> entity.id = "b") + attempt(() -> entity.duplicate().id = "c"));
                    }
                    seen.add(attempt(() -> order.version = 2) + attempt(() -> order.version = 1) + order.isFrozen());
                    seen.add(List.of(order.token(), order.token(), order.duplicate().token()));
                    Caches.invalidate(order);
                    seen.add(order.token());
                    seen.add(attempt(pool::use) + attempt(pool::open) + attempt(pool::open) + pool.use());
                    seen.add(attempt(new Prompt()::close) + new Named().getName());
                    seen.add(attempt(() -> new Gauge().count = 4) + attempt(() -> new Gauge().count = 2));
                    return seen;
                }
            }
            """.formatted(Program.ATTEMPT);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "WEAVER, WEAVER",
        "WEAVER, AJC_WEAVES",
        "WEAVER, AJC_COMPILES",
        "AJC_WEAVES, WEAVER",
        "AJC_COMPILES, WEAVER"
    })
    void everyRuleHoldsAcrossTheBorder(Route ofLibrary, Route ofApplication) throws Exception {
        Path library = ofLibrary.build(folder.resolve("library"), "Library", LIBRARY);
        Path application = ofApplication.build(folder, "Main", APPLICATION, library);

        assertThat(Program.run(application, library))
                .isEqualTo(
                        "[okAlreadyWrittenExceptionok, okAlreadyWrittenExceptionok, okViolationExceptionfalse,"
                                + " [order1, order1, order2], order3, NotInitializedExceptionokViolationException1, okab!, okViolationException]");
    }

    @ParameterizedTest
    @EnumSource(names = {"WEAVER", "AJC_WEAVES"})
    void anUnprovedOverrideBelowAProvedOneIsJudgedAtRunTime(Route route) throws Exception {
        Path library = Route.WEAVER.build(folder.resolve("library"), "Library", LIBRARY);
        Path plain = Route.compile(folder, "Main", """
                class Sometimes extends Dialog { boolean calls; @Override void close() { if (calls) super.close(); } }
                class Careful extends Sometimes { @Override void close() { super.close(); } }
                class Caught extends Dialog {
                    static int[] none;
                    @Override void close() { try { none[0]++; super.close(); } catch (NullPointerException e) {} }
                }
                public class Main { %s
                    public static Object run() {
                        Careful careful = new Careful();
                        String without = attempt(careful::close);
                        careful.calls = true;
                        return List.of(attempt(new Dialog()::close), without, attempt(careful::close), attempt(new Caught()::close));
                    }
                }
                """.formatted(Program.ATTEMPT), library);

        assertThat(Program.run(weaveUnchecked(route, plain, library), library))
                .isEqualTo("[ok, SuperNotCalledException, ok, SuperNotCalledException]");
    }

    @ParameterizedTest
    @EnumSource(names = {"WEAVER", "AJC_WEAVES"})
    void theSuperCallOfAProvedOverrideDoesNotCountForAnotherThatItRunsIn(Route route) throws Exception {
        Path plain = Route.compile(folder, "Main", """
                interface Base { @CallSuper default void close(int depth) {} }
                interface Lax extends Base {
                    @Override default void close(int depth) { if (depth == 0) close(1); else Base.super.close(depth); }
                }
                class Sure implements Base { @Override public void close(int depth) { Base.super.close(depth); } }
                class Both extends Sure implements Lax { @Override public void close(int depth) { super.close(depth); Lax.super.close(depth); } }
                public class Main { %s
                    public static Object run() { return attempt(() -> new Both().close(1)) + attempt(() -> new Both().close(0)); }
                }
                """.formatted(Program.ATTEMPT));

        assertThat(Program.run(weaveUnchecked(route, plain))).isEqualTo("okSuperNotCalledException");
    }

    /** The checker would refuse an override that can return without its super call. */
    private Path weaveUnchecked(Route route, Path plain, Path... classPath) {
        Path woven = folder.resolve("woven");
        if (route == Route.WEAVER) {
            assertThat(Weaver.withoutChecker(plain, woven, List.of(classPath)).failures())
                    .isEmpty();
        } else {
            assertThat(Compilers.weave(plain, woven, classPath)).isEmpty();
        }
        return woven;
    }
}
