import io.holdfast.change.Deep;
import io.holdfast.change.Tracked;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Immutable;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

// Each case prints its name and its result. A field whose line ends in "// warned" gets final-field-ajc under plain
// ajc.
public class Main {
    @Reactive
    static class Cart {
        final List<String> lines = new ArrayList<>();
        final Map<String, Integer> prices;

        Cart() {
            lines.add("a");
            prices = new TreeMap<>(Comparator.reverseOrder());
        }

        Cart(int unused) {
            this();
        }

        @Computed
        int size() {
            return lines.size() + prices.size();
        }
    }

    static class Folder implements Tracked, Cloneable {
        @Deep
        final Set<String> tags = new LinkedHashSet<>();

        @Override
        public Folder clone() throws CloneNotSupportedException {
            return (Folder) super.clone();
        }
    }

    @Reactive
    static class Given {
        final List<String> lines; // warned

        Given(List<String> lines) {
            this.lines = lines;
            this.lines.add("field");
            lines.add("parameter");
        }
    }

    @Reactive
    static class Either {
        final List<String> lines; // warned

        Either(List<String> given) {
            lines = given != null ? given : new ArrayList<>();
        }
    }

    @Reactive
    static class Leaked {
        final List<String> lines; // warned

        Leaked(List<List<String>> out) {
            List<String> made = new ArrayList<>();
            lines = made;
            out.add(made);
        }
    }

    @Reactive
    static class Chained {
        final List<String> lines; // warned

        Chained(List<List<String>> out) {
            out.add(lines = new ArrayList<>());
        }
    }

    @Reactive
    static class Twice {
        final List<String> lines; // warned

        Twice() {
            lines = new ArrayList<>();
        }

        Twice(List<String> given) {
            lines = given;
        }
    }

    @Reactive
    static class Fixed {
        final List<String> lines;

        Fixed(List<String> given) {
            lines = List.copyOf(given);
        }
    }

    @Immutable
    static class Route {
        final List<String> stops;

        Route(List<String> stops) {
            this.stops = stops;
            this.stops.add("field");
            stops.add("parameter");
        }
    }

    @Immutable
    static class Table<T> {
        final HashMap<String, T> rows; // warned
        final Optional<List<String>> notes; // warned
        final Optional<String> title = Optional.of("none");
        final Object any;

        Table(HashMap<String, T> rows, List<String> notes) {
            this.rows = rows;
            this.notes = Optional.of(notes);
            this.any = notes;
            if (rows.isEmpty()) {
                return;
            }
            rows.clear();
        }

        Table(List<String> notes) {
            this(new HashMap<>(), notes);
            rows.put("k", null);
        }
    }

    @Immutable
    static class Value implements Serializable, Cloneable {
        private static final long serialVersionUID = 1;
        private final List<String> names; // warned

        @Defensive
        private final int[] numbers; // warned

        Value(List<String> names, int[] numbers) {
            this.names = names;
            this.numbers = numbers;
        }

        @Override
        public Value clone() throws CloneNotSupportedException {
            return (Value) super.clone();
        }

        @Override
        public String toString() {
            return names + Arrays.toString(numbers);
        }
    }

    @Immutable
    static class Copied implements Serializable {
        private static final long serialVersionUID = 1;
        final List<String> names;

        Copied(List<String> names) {
            this.names = List.copyOf(names);
        }
    }

    @Immutable
    static class Index implements Serializable {
        private static final long serialVersionUID = 1;
        final TreeSet<String> words; // warned

        Index(List<String> words) {
            this.words = new TreeSet<>(words);
        }
    }

    @Immutable
    record Row(List<String> names) implements Serializable {} // warned

    @Immutable
    enum Size {
        SMALL;
        final List<String> names = new ArrayList<>();
    }

    @Immutable
    abstract static class Base implements Serializable {
        private static final long serialVersionUID = 1;
        final List<String> names;

        Base(List<String> names) {
            this.names = names;
        }
    }

    static class Derived extends Base {
        private static final long serialVersionUID = 1;
        final List<String> names = new ArrayList<>(List.of("own")); // warned

        Derived(List<String> given) {
            super(given);
            given.add("subclass");
        }
    }

    static class Order implements Freezable {
        final List<String> lines = new ArrayList<>();
    }

    static class Saved implements Freezable, Serializable {
        private static final long serialVersionUID = 1;
        final List<String> lines;

        Saved(List<String> lines) {
            this.lines = lines;
        }
    }

    @Immutable
    static class Holder implements Serializable {
        private static final long serialVersionUID = 1;
        final Saved saved;

        Holder(Saved saved) {
            this.saved = saved;
        }
    }

    static class Settings implements Freezable {
        int version;
        Order order = new Order();
        List<String> first = new ArrayList<>();
        final Properties values = new Properties();
    }

    static class Labelled extends ArrayList<String> {
        private static final long serialVersionUID = 1;
        final long id = System.nanoTime();
        final List<String> label = List.of("fixed");
    }

    static class Dated extends ArrayList<String> {
        private static final long serialVersionUID = 1;
        final Date date = new Date(0);
    }

    static class Vault implements Freezable {
        int version;

        @Defensive
        List<String> list;

        @Defensive
        final byte[] key = {1};

        Vault(List<String> list) {
            this.list = list;
        }
    }

    static class Counted implements Freezable {
        final int count;

        Counted(int count) {
            this.count = count;
        }
    }

    static class Named implements Freezable {
        final String name;

        Named(String name) {
            this.name = name;
        }
    }

    public static void main(String[] arguments) {
        watched();
        immutable();
        frozen();
    }

    static void watched() {
        run("reactive", () -> {
            Cart cart = new Cart(0);
            int first = cart.size();
            cart.lines.add("b");
            cart.prices.put("b", 1);
            return first + " " + cart.size();
        });
        run("deep", () -> {
            Folder folder = new Folder();
            folder.tags.add("a");
            boolean changed = !folder.changes().isEmpty();
            folder.rejectChanges();
            return changed + " " + folder.tags;
        });
        run("watched clone", () -> {
            Folder folder = new Folder();
            folder.clone().tags.add("a");
            return folder.tags;
        });
        run("watched parameter", () -> {
            List<String> given = list();
            return new Given(given).lines + " " + given;
        });
        run("watched either", () -> {
            List<String> given = list();
            Either it = new Either(given);
            given.clear();
            return it.lines;
        });
        run("watched variable", () -> {
            List<List<String>> out = new ArrayList<>();
            Leaked it = new Leaked(out);
            out.get(0).add("x");
            return it.lines;
        });
        run("watched expression", () -> {
            List<List<String>> out = new ArrayList<>();
            Chained it = new Chained(out);
            out.get(0).add("x");
            return it.lines;
        });
        run("watched second constructor", () -> {
            List<String> given = list();
            Twice it = new Twice(given);
            given.clear();
            return it.lines;
        });
        run("watched immutable", () -> new Fixed(list()).lines);
    }

    static void immutable() {
        run("immutable", () -> {
            List<String> given = list();
            Route route = new Route(given);
            given.clear();
            return route.stops + " " + edit(() -> route.stops.add("x"));
        });
        run("immutable classes", () -> {
            List<String> given = list();
            Table<String> table = new Table<>(given);
            given.clear();
            return table.rows + " " + table.notes + table.any + " " + edit(() -> table.rows.remove("k"));
        });
        run("immutable copies", () -> {
            List<String> given = list();
            int[] numbers = {1};
            Value value = new Value(given, numbers);
            given.clear();
            numbers[0] = 2;
            Value read = serialized(value);
            return value + " " + value.clone() + " " + read + " " + serialized(read) + " "
                    + Copies.thawed(List.of(value)) + " " + edit(() -> read.names.add("x"));
        });
        run("immutable copyOf", () -> serialized(new Copied(list())).names);
        run("immutable deserialized", () -> {
            Index read = serialized(new Index(list()));
            return edit(() -> read.words.add("x"));
        });
        run("immutable record", () -> {
            List<String> given = list();
            Row row = new Row(given);
            given.clear();
            return row + " " + serialized(row);
        });
        run("immutable enum", () -> edit(() -> Size.SMALL.names.add("x")));
        run("immutable subclass", () -> {
            List<String> given = list();
            Derived derived = new Derived(given);
            given.clear();
            return ((Base) serialized(derived)).names + " " + derived.names + " " + edit(() -> derived.names.add("x"));
        });
        run("immutable holder", () -> {
            List<String> given = list();
            Holder holder = new Holder(new Saved(given));
            given.clear();
            return serialized(holder).saved.lines;
        });
    }

    static void frozen() {
        run("freeze", () -> {
            Order order = new Order();
            order.freeze();
            return edit(() -> order.lines.add("x"));
        });
        run("freeze serializable", () -> {
            List<String> given = list();
            Saved saved = new Saved(given);
            saved.freeze();
            given.clear();
            return saved.lines + " " + serialized(saved).lines;
        });
        Settings settings = new Settings();
        run("freeze class", () -> {
            settings.freeze();
            return "done";
        });
        run(
                "after freeze class",
                () -> settings.isFrozen() + " " + settings.order.isFrozen() + " " + edit(() -> settings.version++)
                        + " " + edit(() -> settings.first.add("x")) + " " + edit(() -> settings.order.lines.add("x"))
                        + " " + edit(() -> settings.values.put("k", "v")));
        run("defensive", () -> {
            Vault vault = new Vault(new Labelled());
            vault.freeze();
            vault.key[0] = 2;
            return vault.key[0] + " " + ((Labelled) vault.list).label;
        });
        Vault dated = new Vault(new Dated());
        run("defensive subclass", () -> {
            dated.freeze();
            ((Dated) dated.list).date.setTime(1);
            return ((Dated) dated.list).date.getTime();
        });
        run("after defensive subclass", () -> dated.isFrozen() + " " + edit(() -> dated.version++));
        run("copy number", () -> Copies.thawed(new Counted(3)).count);
        run("copy string", () -> Copies.frozen(new Named("a")).name);
        run("copy list", () -> Copies.thawed(new Order()).lines);
    }

    interface Case {
        Object run() throws Exception;
    }

    static void run(String name, Case body) {
        try {
            System.out.println(name + ": " + body.run());
        } catch (Exception | LinkageError e) {
            System.out.println(name + ": " + e);
        }
    }

    static List<String> list() {
        return new ArrayList<>(List.of("a"));
    }

    static String edit(Case edit) throws Exception {
        try {
            edit.run();
            return "edited";
        } catch (UnsupportedOperationException | FrozenException e) {
            return "refused";
        }
    }

    @SuppressWarnings("unchecked")
    static <T> T serialized(T object) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }
}
