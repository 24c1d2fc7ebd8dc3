package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What makes the first use of a class slow is which classes the JVM has to load, and that can be told without a clock.
 */
@Tag(Tiers.COMPILES)
class StartUpTest {
    private static final String FEATURES = """
            class Order implements Freezable {
                @WriteOnce private String id;
                @WriteOnce long number;
                int quantity;
                void setId(String id) { this.id = id; number = 7; }
                @Lazy String label() { return id; }
                @Lazy static String shop() { return "shop"; }
            }
            class RushOrder extends Order { @Lazy String label() { return super.label().concat("!"); } }
            class Ticket { @WriteOnce private int seat; void take(int seat) { this.seat = seat; } }
            @Immutable class Price { final long cents; Price(long cents) { this.cents = cents; } }
            @RequiresInit class Pool {
                @Monotonic private long taken;
                @Initializer void open() { take(); }
                long take() { return ++taken; }
            }
            class Screen { @CallSuper void close() {} }
            class Checkout extends Screen { @Override void close() { super.close(); } }
            class Shop {
                boolean closed;
                @Redirect(when = "closed", to = "refuse") int serve() { return 1; }
                int refuse() { return 0; }
            }
            @Guarded class Till { private int sum; int add() { return ++sum; } }
            public class Main {
                public static void main(String[] arguments) {
                    Order order = new RushOrder();
                    order.setId("A");
                    order.quantity = 2;
                    order.freeze();
                    new Ticket().take(4);
                    Pool pool = new Pool();
                    pool.open();
                    new Checkout().close();
                    System.out.println(new StringBuilder("result ").append(order.label()).append(Order.shop()).append(order.isFrozen())
                            .append(new Price(3).cents).append(pool.take()).append(new Shop().serve()).append(new Till().add()));
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void firstUseStartsNoLambdaNoAnnotationParserAndNoAspect() {
        assertThat(loadedBy(Route.WEAVER)).filteredOn(StartUpTest::isCostly).isEmpty();
    }

    /** The look for a shrinker's traces reads a class file, and must not ask the loader for it. */
    @Test
    void firstUseOpensNoResource() {
        assertThat(loadedBy(Route.WEAVER)).noneMatch(name -> name.endsWith("URLConnection"));
    }

    @Test
    void onPlainAjcTheSameProgramDoes() {
        assertThat(loadedBy(Route.AJC_WEAVES))
                .filteredOn(StartUpTest::isCostly)
                .anyMatch(name -> name.contains("Lambda"))
                .anyMatch(name -> name.endsWith("AnnotationParser") || name.endsWith("AnnotationType"))
                .anyMatch(name -> name.endsWith("Aspect"));
    }

    @Test
    void theClassFilesAreLessThanTwoThirdsAsLargeAsAjcs() throws IOException {
        assertThat(sizeOf(Route.WEAVER.build(folder.resolve("weaver"), FEATURES)))
                .isLessThan(sizeOf(Route.AJC_WEAVES.build(folder.resolve("ajc"), FEATURES)) * 2 / 3);
    }

    @Test
    void hooksAndInterceptorsAddNoClassFile() throws Exception {
        Path woven = Route.WEAVER.build(folder, """
                class Twice implements Interceptor {
                    public Object intercept(Invocation call) throws Throwable { return call.proceed(2 * (int) call.arguments()[0]); }
                }
                interface Sized { @Intercept(Twice.class) default int size(int base) { return base; } }
                class Item implements GetHook, SetHook, Sized {
                    public int count;
                    private String name;
                    public String getName() { return name; }
                    public void setName(String name) { this.name = name; }
                    @Intercept(Twice.class) static long total(int count) { return count; }
                    public Object aroundGet(PropertyRead read) { return read.proceed() instanceof String text ? text + "?" : 9; }
                    public void aroundSet(PropertyWrite write) { write.proceed(write.value() instanceof String text ? text + "!" : 5); }
                }
                public class Main {
                    int read(Item item) { return item.count; }
                    public static Object run() {
                        Item item = new Item();
                        item.setName("tea");
                        item.count = 1;
                        return List.of(item.getName(), item.count, new Main().read(item), item.size(3), Item.total(4));
                    }
                }
                """);

        assertThat(Compilers.classNames(woven)).containsExactlyInAnyOrder("Twice", "Sized", "Item", "Main");
        assertThat(Program.run(woven)).isEqualTo("[tea!?, 9, 9, 6, 8]");
    }

    /** The classes that are loaded after the main class. */
    private List<String> loadedBy(Route route) {
        Path woven = route.build(folder, FEATURES);
        List<String> lines = Command.java(folder, "-Xlog:class+load::none", "-cp", Compilers.withLibrary(woven), "Main")
                .succeeded()
                .lines()
                .dropWhile(line -> !line.startsWith("Main "))
                .toList();
        assertThat(lines).anyMatch(line -> line.contains("result A!shoptrue3211"));
        return lines.stream().map(line -> line.split(" ", -1)[0]).toList();
    }

    /** The JDK uses method handles for reflection on fields from version 18 on, but makes no lambda for that. */
    private static boolean isCostly(String name) {
        return name.contains("$$Lambda")
                || name.startsWith("sun.reflect.annotation.")
                || name.startsWith("java.util.stream.")
                || name.startsWith("org.aspectj.runtime.reflect.")
                || name.endsWith("Aspect");
    }

    private static long sizeOf(Path classes) throws IOException {
        return Jars.entriesOf(classes).values().stream()
                .mapToLong(bytes -> bytes.length)
                .sum();
    }
}
