package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Computed methods and deep fields by each route. A line ends in a comment that names what a warning must be about. */
@Tag(Tiers.COMPILES)
class ReactiveRoutesTest {
    private static final String IMPORTS =
            "import io.holdfast.reactive.*; import io.holdfast.store.*; import io.holdfast.freeze.*;"
                    + " import java.util.concurrent.atomic.*; import java.time.*;"
                    + " import io.holdfast.call.*; import io.holdfast.hook.*; import io.holdfast.forward.*; ";

    private static final String PROGRAM = """
            @Reactive class Box<T> implements Tracked { T value; @Deep protected List<T> all = new ArrayList<>(); char c = 'a'; }
            class Names extends Box<String> { private long n; void more() { n += 2; c++; } @Computed String text() { return value + all + n + c; } }
            class Lists extends Box<List<String>> { @Computed int size() { return value.size(); } }
            class Plain { List<String> inherited = new ArrayList<>(); }
            @Reactive class Below extends Plain { class Inner { int read() { return own; } } private int own; void set() { own = 3; }
                @Computed int get() { return new Inner().read(); } }
            @Reactive class Hidden<T> { private Hidden() {} static Hidden<String> make() { return new Hidden<>(); } private int n;
                @Computed private int twice() { return 2 * n; } int next() { n++; return twice(); } }
            public class Main {
                public static String run() {
                    Names names = new Names();
                    String first = names.text();
                    names.value = "v"; names.all.add("e"); names.more();
                    String second = names.text();
                    names.rejectChanges();
                    Lists lists = new Lists(); lists.value = new ArrayList<>(); lists.size(); lists.value = List.of("a");
                    Below below = new Below(); below.get(); below.set();
                    List<String> given = new ArrayList<>(); below.inherited = given;
                    Hidden<String> hidden = Hidden.make(); hidden.next();
                    return String.join(" ", first, second, names.text(), "" + lists.size() + below.get() + hidden.next(),
                            "" + (below.inherited == given));
                }
            }
            """;

    private static final String WARNINGS = """
            class Tax { int rate; final int base = Integer.parseInt("1"); int getRate() { return rate; } int getBase() { return base; } }
            class Sum { int total; Sum add(int i) { total += i; return this; } int get() { return total; } }
            interface Priced { int price(); }
            class Item implements Priced { int price; public int price() { return price; } }
            record Fixed(List<String> names) { Fixed { names = List.copyOf(names); } }
            record Open(List<String> names) {}
            @Immutable class Money { int cents; }
            @Reactive class Other { int n; int getN() { return n; } }
            @Reactive class Order implements Tracked {
                static int shared; static final int LIMIT = Integer.parseInt("5"); static final List<String> UNITS = List.of("g");
                @Store final Map<String, Object> store = new HashMap<>(); @Stored int stored;
                Tax tax; Sum kept; Priced priced; Fixed fixed; Open open; Money money; Other other; Thread.State state;
                int[] array; ArrayList<String> concrete; List<Tax> taxes; Map<String, List<String>> nested; List<Other> others;
                final AtomicInteger counter = new AtomicInteger();
                @Deep Map<String, Set<String>> deep; // edits inside those
                @Lazy int lazy() { return 1; }
                private int helper() { return tax.getRate(); }
                @Computed int field() { return tax.rate; } // the field Tax.rate
                @Computed int getter() { return tax.getRate() + tax.rate; } // the field Tax.rate
                @Computed int viaHelper() { return helper(); } // the field Tax.rate
                @Computed int reference() { return taxes.stream().mapToInt(Tax::getRate).sum(); } // the field Tax.rate
                @Computed int lambda() { return taxes.stream()
                    .mapToInt(it -> it.rate).sum(); } // the field Tax.rate
                @Computed int anonymous() { return new java.util.function.IntSupplier() { public int getAsInt() { return shared; } }.getAsInt(); } // Order.shared
                @Computed int dispatched() { return priced.price(); } // the field Item.price
                @Computed int ofClass() { return shared; } // the static field Order.shared
                @Computed int inStore() { return stored; } // the @Stored field Order.stored
                @Computed int ofStore() { return store.size(); } // the store in Order.store
                @Computed int element() { return array[0]; } // the array in Order.array
                @Computed int ofConcrete() { return concrete.size(); } // the collection in Order.concrete
                @Computed int ofRecord() { return open.names().size(); } // the collection in Open.names
                @Computed int ofNested() { return nested.get("").size(); } // inside Order.nested
                Optional<Date> date; Optional<String> text;
                @Computed long inOptional() { return date.get().getTime() + text.get().length(); } // inside Order.date
                @Computed boolean dirty() { return !changes().isEmpty(); }
                @Computed boolean written() { return io.holdfast.field.Fields.isWritten(this, "tax"); } // through Fields.isWritten
                @Computed boolean ready() { return io.holdfast.init.Initialization.isDone(this); } // through Initialization.isDone
                List<Other> lazily() { return others != null ? others : (others = new ArrayList<>()); } // and then returns the original
                void fill(List<Other> given) { others = given; given.add(other); } // and then edits the original
                void fillFirst() { List<Other> made = new ArrayList<>(); made.add(other); others = made; others.add(other); }
                @Computed int atomic() { return counter.get(); } // the AtomicInteger in Order.counter
                @Computed int cached() { return lazy(); } // the cached result of Order.lazy()
                @Computed Object today() { return LocalDate.now(); } // LocalDate.now()
                @Computed int parallel() { return others.parallelStream().mapToInt(Other::getN).sum(); } // other threads
                @Computed int madeAndKept() { return new Sum().add(kept.get()).get(); } // the field Sum.total
                @Computed int made() { return new Sum().add(1).add(2).get(); }
                @Computed int sound() { counter.incrementAndGet(); return tax.getBase() + LIMIT + UNITS.size() + array.length
                    + fixed.names().size() + money.cents + other.getN() + field() + "a,b".split(",")[0].length()
                    + switch (state) { case NEW -> 1; default -> 0; } + others.stream().mapToInt(it -> it.n).sum(); }
                @Computed @SuppressHoldfastWarnings("computed-reads-no-input") int silenced() { return shared; }
            }
            @Reactive class Box<C extends Collection<String>> { C content;
                @Computed int size() { return content.size(); } } // the collection in Box.content
            class Shop { boolean open; @Redirect(when = "open", to = "other") int price() { return 1; } int other() { return 2; } }
            class Hooked implements GetHook { static int offset; public final int open = Integer.parseInt("1"); int getN() { return 1; }
                public Object aroundGet(PropertyRead read) { return (int) read.proceed() + offset; } }
            @Reactive class Till implements Freezable, Forwardable {
                static boolean everywhere; static int rebate; boolean sale; Shop shop; Hooked hooked; Open open; Fixed fixed;
                List<Tax> taxes; Other other; Stocked stocked;
                boolean isWeekend() { return LocalDate.now().getDayOfWeek().getValue() > 5; }
                int low() { return 1; }
                int lower() { return rebate; }
                @Redirect(when = "sale", to = "low") int byInput() { return 2; }
                @Redirect(when = "everywhere", to = "low") int byStatic() { return 2; }
                @Redirect(when = "isWeekend", to = "low") int byMethod() { return 2; }
                @Redirect(when = "sale", to = "lower") int toChangeable() { return 2; }
                @Redirect(when = "everywhere", to = "low") @Computed int askedEachTime() { return 2; }
                @Computed int ofStatic() { return byStatic(); } // the static field Till.everywhere
                @Computed int ofMethod() { return byMethod(); } // LocalDate.now()
                @Computed int ofTarget() { return toChangeable(); } // the static field Till.rebate
                @Computed int ofComputed() { return askedEachTime(); } // the static field Till.everywhere
                @Computed int ofPlain() { return shop.price(); } // the field Shop.open
                @Computed int ofStored() { return stocked.price(); } // the @Stored field Stocked.on
                @Computed int ofHook() { return hooked.getN(); } // the static field Hooked.offset
                @Computed int ofHookedField() { return hooked.open; } // the static field Hooked.offset
                @Computed String ofRecord() { return open.toString() + fixed.hashCode(); } // the collection in Open.names
                @Computed Object ofCopy() { return Copies.frozen(taxes); } // the field Tax.rate
                @Computed Shop ofCast() { return Copies.thawed(Objects.requireNonNull(shop)); } // the field Shop.open
                @Computed Object sound() { return List.of(byInput(), isFrozen(), Forwarding.isValid(this), Copies.thawed(other)); }
            }
            @Reactive class Stocked { @Store final Map<String, Object> store = new HashMap<>(); @Stored boolean on;
                @Redirect(when = "on", to = "other") int price() { return 1; } int other() { return 2; } }
            public class Main {}
            """;

    @ParameterizedTest
    @EnumSource(Route.class)
    void genericInheritedAndPrivateMembersWork(Route route, @TempDir Path folder) throws Exception {
        Path classes = route.build(folder, IMPORTS + PROGRAM);

        assertThat(Program.run(classes)).isEqualTo("null[]0a v[e]2b null[]0a 134 true");
        assertThat(Checker.run(classes).exit()).isZero();
    }

    @ParameterizedTest
    @EnumSource(Route.class)
    void exactlyTheMarkedLinesDrawAWarning(Route route, @TempDir Path folder) {
        List<String> lines = WARNINGS.lines().toList();

        Checker.Result result = Checker.run(route.build(folder, IMPORTS + WARNINGS));

        assertThat(result.exit()).as(result.out()).isZero();
        assertThat(result.warnings())
                .filteredOn(warning -> !warning.message().contains("[deep-nested]"))
                .allSatisfy(warning -> assertThat(warning.message())
                        .contains(lines.get(warning.line() - 1).replaceAll(".* // ", "")));
        assertThat(result.warnings()).hasSize((int)
                lines.stream().filter(line -> line.contains(" // ")).count());
    }

    @Test
    void aLibrarysGetterDrawsAWarningAndItsCacheDoesNot(@TempDir Path folder) {
        Path library = Compilers.javac(
                Compilers.write(folder.resolve("library"), "lib/Rate.java", """
                package lib;
                public class Rate { private int value; private int hash;
                    public static Rate zero() { return new Rate(); }
                    public int getValue() { return value; } public void setValue(int v) { value = v; }
                    public int hashCode() { if (hash == 0) { hash = 7; } return hash; } }
                """), folder.resolve("library-classes"));
        Path plain = Program.compile(folder, """
                @io.holdfast.reactive.Reactive static class User { lib.Rate rate;
                    @io.holdfast.reactive.Computed int changing() { return rate.getValue(); }
                    @io.holdfast.reactive.Computed int steady() { return rate.hashCode() + lib.Rate.zero().getValue(); } }
                """, library);

        Checker.Result result = Checker.run(plain.toString(), "--classpath", library.toString());

        assertThat(result.warnings())
                .singleElement()
                .matches(warning -> warning.message().startsWith("Main.User.changing() reads the field Rate.value."));
    }

    @ParameterizedTest
    @EnumSource(Route.class)
    void aClassThatUsesNeitherFeatureGetsNoAdviceOfTheirs(Route route, @TempDir Path folder) throws IOException {
        Path classes = route.build(folder, """
                public class Main implements Tracked { List<String> items = new ArrayList<>(); int n;
                    int next() { items = new ArrayList<>(items); return n++; } }
                """);

        assertThat(Files.readString(classes.resolve("Main.class"), StandardCharsets.ISO_8859_1))
                .contains("io/holdfast/change/internal/ChangeAspect")
                .doesNotContain("io/holdfast/reactive", "io/holdfast/internal/collection", "internal/DeepAspect");
    }
}
