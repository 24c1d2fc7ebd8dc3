package io.holdfast.test.change;

import static io.holdfast.test.change.Events.changesOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.Property;
import io.holdfast.ViolationException;
import io.holdfast.change.Change;
import io.holdfast.change.Deep;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.field.AccessorOnly;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Locks;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import io.holdfast.test.support.Contention;
import io.holdfast.test.support.Threads;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** {@link Property#get} and {@link Property#set}. */
class PropertyTest {
    /** The property that one edit of an object lists. */
    private static <T extends Tracked> Property propertyOf(T sample, Consumer<T> edit) {
        edit.accept(sample);
        List<Change> changes = sample.changes();
        assertThat(changes).hasSize(1);
        return changes.get(0).property();
    }

    static class Odd implements Tracked {
        Object any;
        Integer age;
        int count;
        String name;

        void setAny(String text) {
            any = "text " + text;
        }

        void setAny(Integer number) {
            any = "number " + number;
        }

        void setAge(int age) {
            this.age = age;
        }

        void setCount(long count) {
            this.count = Math.toIntExact(Math.abs(count));
        }

        Odd name(String name) {
            Odd copy = new Odd();
            copy.name = name;
            return copy;
        }
    }

    @Test
    void theValueChoosesAmongOverloadedSetters() {
        Odd odd = new Odd();
        Property any = propertyOf(new Odd(), sample -> sample.any = 1);

        any.set(odd, "a");
        assertThat(odd.any).isEqualTo("text a");
        any.set(odd, 2);
        assertThat(odd.any).isEqualTo("number 2");
    }

    @Test
    void aSetterOfAWiderNumberIsNotPassedOver() {
        Odd odd = new Odd();

        propertyOf(new Odd(), sample -> sample.count = 1).set(odd, -3);

        assertThat(odd.count).isEqualTo(3);
    }

    @Test
    void aValueThatNoSetterTakesIsRefusedWithTheSettersName() {
        Property age = propertyOf(new Odd(), sample -> sample.age = 1);

        assertThatThrownBy(() -> age.set(new Odd(), null))
                .isInstanceOf(MisuseException.class)
                .hasMessageContaining("is written by PropertyTest.Odd.setAge(int), but Property.set was given null");
    }

    @Test
    void aMethodThatReturnsAChangedCopyIsNoSilentSetter() {
        Property name = propertyOf(new Odd(), sample -> sample.name = "a");

        assertThatThrownBy(() -> name.set(new Odd(), "b"))
                .isInstanceOf(MisuseException.class)
                .hasMessageContaining("Odd.name(String) looks like its setter, but has returned another object");
    }

    static class Person implements Tracked, ObservableBean, Forwardable {
        String name = "a";
        long age;
        LocalDate born;
        private String mail = "";

        String getMail() {
            return "<" + mail + ">";
        }

        private void setMail(String mail) throws IOException {
            if (mail.isEmpty()) {
                throw new IOException("empty");
            }
            this.mail = mail.strip();
        }

        void setBorn(String text) {
            born = LocalDate.parse(text);
        }
    }

    static class Shouter extends Person {
        Shouter name(String text) {
            name = text + "!";
            return this;
        }
    }

    @Test
    void aWriteToTheFieldIsTrackedAndFires() {
        Property name = propertyOf(new Person(), it -> it.name = "x");
        Person person = new Person();
        Events events = Events.of(person);

        name.set(person, "b");

        assertThat(name.get(person)).isEqualTo("b");
        assertThat(events.take()).isEqualTo(changesOf(person)).containsExactly("name: a -> b");
    }

    @Test
    void theAccessorsAreUsedAndTheirExceptionsPass() {
        Property mail = propertyOf(new Person(), it -> it.mail = "x");
        Person person = new Person();

        mail.set(person, " b ");

        assertThat(mail.get(person)).isEqualTo("<b>");
        assertThatThrownBy(() -> mail.set(person, "")).isExactlyInstanceOf(IOException.class);
    }

    @Test
    void aSubclassesAccessorCountsAndOneOfAnotherTypeDoesNot() {
        Person person = new Shouter();

        propertyOf(new Person(), it -> it.name = "x").set(person, "b");
        propertyOf(new Person(), it -> it.setBorn("2000-01-01")).set(person, LocalDate.EPOCH);

        assertThat(person.name + person.born).isEqualTo("b!1970-01-01");
    }

    @Test
    void aForwardedObjectStandsForItsSurvivor() {
        Property name = propertyOf(new Person(), it -> it.name = "x");
        Person old = new Person();
        Person survivor = new Person();
        old.forwardTo(survivor);

        name.set(old, "b");

        assertThat(List.of(survivor.name, name.get(old))).containsOnly("b");
    }

    static class Box<T> implements Tracked {
        private T content;
    }

    static class TextBox extends Box<String> {}

    @Test
    void badArgumentsAreRefusedWithoutShowingTheValue() {
        Property age = propertyOf(new Person(), it -> it.age = 1);
        Property content = propertyOf(new Box<Integer>(), it -> it.content = 1);
        Person person = new Person();

        assertThatThrownBy(() -> age.get(null))
                .isInstanceOf(NullPointerException.class)
                .hasMessageStartingWith("PropertyTest.Person.age needs the object");
        assertThatThrownBy(() -> age.set("secret", 1L))
                .isInstanceOf(MisuseException.class)
                .hasMessageContaining("Give it an instance of PropertyTest.Person")
                .hasMessageNotContaining("secret");
        for (Object wrong : new Object[] {null, 1, "secret"}) {
            assertThatThrownBy(() -> age.set(person, wrong))
                    .isInstanceOf(MisuseException.class)
                    .hasMessageStartingWith("PropertyTest.Person.age has the type long, but")
                    .hasMessageNotContaining("secret");
        }
        assertThatThrownBy(() -> content.set(new TextBox(), 2)).hasMessageContaining("has the type java.lang.String");
        assertThat(person.changes()).isEmpty();
    }

    static class Ruled implements Tracked, ObservableBean, Freezable {
        @WriteOnce(required = true)
        private String id;

        @WriteOnce(ignoreRewrite = true)
        private String code;

        @Monotonic
        private int version;

        @Defensive
        private int[] marks;

        @AccessorOnly
        private int hidden;

        void setHidden(int hidden) {
            this.hidden = hidden + 1;
        }
    }

    @Test
    void theRulesOnAFieldHold() {
        Property id = propertyOf(new Ruled(), it -> it.id = "x");
        Property code = propertyOf(new Ruled(), it -> it.code = "x");
        Property version = propertyOf(new Ruled(), it -> it.version = 1);
        Ruled ruled = new Ruled();
        Events events = Events.of(ruled);

        assertThatThrownBy(() -> id.get(ruled)).hasMessageContaining("is read before its write");
        id.set(ruled, "a");
        code.set(ruled, "a");
        code.set(ruled, "b");
        version.set(ruled, 5);
        assertThatThrownBy(() -> id.set(ruled, "b")).isInstanceOf(AlreadyWrittenException.class);
        assertThatThrownBy(() -> ruled.id = "b").isInstanceOf(AlreadyWrittenException.class);
        assertThatThrownBy(() -> version.set(ruled, 4)).isInstanceOf(ViolationException.class);
        ruled.freeze();
        assertThatThrownBy(() -> version.set(ruled, 6)).isInstanceOf(FrozenException.class);

        assertThat(events.take())
                .isEqualTo(changesOf(ruled))
                .containsExactly("id: null -> a", "code: null -> a", "version: 0 -> 5");
    }

    @Test
    void aFrozenObjectsDefensiveFieldGivesACopy() {
        Ruled ruled = new Ruled();
        Property marks = propertyOf(ruled, it -> it.marks = new int[] {1});
        ruled.freeze();

        ((int[]) marks.get(ruled))[0] = 2;

        assertThat(ruled.marks).containsExactly(1);
    }

    @Test
    void anAccessorOnlyFieldIsNeverUsedDirectly() {
        Ruled ruled = new Ruled();
        Property hidden = propertyOf(ruled, it -> it.setHidden(1));

        hidden.set(ruled, 6);

        assertThat(changesOf(ruled)).containsExactly("hidden: 0 -> 7");
        assertThatThrownBy(() -> hidden.get(ruled))
                .isInstanceOf(MisuseException.class)
                .hasMessageContaining("is @AccessorOnly, and has no getter");
    }

    @Guarded
    static class Tank implements Tracked {
        private int level;

        int fill() {
            return ++level;
        }
    }

    @Test
    void aGuardedObjectsLockIsTaken() {
        Tank tank = new Tank();
        Property level = propertyOf(tank, Tank::fill);
        List<Future<Object>> uses = new ArrayList<>();

        Locks.write(tank, () -> {
            uses.add(Contention.startBlocked(() -> level.get(tank)));
            tank.fill();
        });
        assertThat(Threads.join(uses.get(0))).isEqualTo(2);
        level.set(tank, 7);

        assertThat(tank.fill()).isEqualTo(8);
    }

    static class Settings implements Tracked {
        @Store
        final Map<String, Object> store = new HashMap<>();

        @Stored
        private int port = 80;
    }

    @Test
    void aStoredFieldIsUsedInItsStore() {
        Property port = propertyOf(new Settings(), it -> it.port = 1);
        Settings settings = new Settings();
        assertThat(port.get(settings)).isEqualTo(80);

        port.set(settings, 8080);

        assertThat(List.of(settings.store.get("port"), port.get(settings))).containsOnly(8080);
        assertThat(changesOf(settings)).containsExactly("port: 80 -> 8080");
    }

    @Reactive
    static class Line implements Tracked {
        int quantity = 1;
    }

    @Reactive
    static class Order implements Tracked, ObservableBean {
        @Deep
        List<Line> lines = new ArrayList<>(List.of(new Line()));

        @Deep
        final Map<String, Object> byCode = new HashMap<>(Map.of("tea", new Line()));

        @Deep
        Order next;
    }

    @Reactive
    static class Reader {
        final Property property;
        final Object target;

        Reader(Property property, Object target) {
            this.property = property;
            this.target = target;
        }

        @Computed
        Object value() {
            return property.get(target);
        }

        @Computed
        int write() {
            property.set(target, 9);
            return 0;
        }
    }

    @Test
    void aWatchedCollectionIsCopiedInAndShownThroughItsView() {
        Property lines = propertyOf(new Order(), it -> it.lines.clear());
        Order order = new Order();
        Line line = new Line();
        List<Line> given = new ArrayList<>(List.of(line));
        Events events = Events.of(order);

        lines.set(order, given);
        given.clear();
        events.take();
        line.quantity = 2;

        assertThat(lines.get(order)).isSameAs(order.lines);
        assertThat(events.take()).containsExactly("lines[0].quantity: 1 -> 2");
    }

    @Test
    void aFinalFieldIsRefused() {
        Order order = new Order();
        Property byCode = propertyOf(order, it -> it.byCode.clear());

        assertThatThrownBy(() -> byCode.set(order, Map.of()))
                .isInstanceOf(MisuseException.class)
                .hasMessageStartingWith("PropertyTest.Order.byCode is final");
    }

    @Test
    void aReadIsAnInputAllAlongThePathAndAWriteOutdates() {
        Order order = new Order();
        Property quantity = propertyOf(order, it -> it.lines.get(0).quantity = 2);
        Reader reader = new Reader(quantity, order);
        assertThat(reader.value()).isEqualTo(2);

        quantity.set(order, 3);
        assertThat(reader.value()).isEqualTo(3);
        order.lines.add(0, new Line());
        assertThat(reader.value()).isEqualTo(1);

        assertThatThrownBy(reader::write).hasMessageContaining("may only read inputs");
    }

    @Test
    void aPathStartsAtTheObjectThatListedItOrOneLikeIt() {
        Property quantity = propertyOf(new Order(), it -> ((Line) it.byCode.get("tea")).quantity = 2);
        Order other = new Order();

        quantity.set(other, 5);

        assertThat(quantity).hasToString("PropertyTest.Order.byCode[tea].quantity");
        assertThat(changesOf(other)).containsExactly("byCode[tea].quantity: 1 -> 5");
        assertThat(other.changes().get(0).property()).isEqualTo(quantity).hasSameHashCodeAs(quantity);
        assertThatThrownBy(() -> quantity.get(new Line()))
                .isInstanceOf(MisuseException.class)
                .hasMessageContaining("Give it an instance of PropertyTest.Order");
        other.byCode.put("tea", new Person());
        assertThatThrownBy(() -> quantity.set(other, 6))
                .isInstanceOf(MisuseException.class)
                .hasMessageContaining("has a PropertyTest.Person there");
        other.byCode.clear();
        assertThatThrownBy(() -> quantity.set(other, 6))
                .isInstanceOf(ViolationException.class)
                .hasMessageContaining("has no child at byCode[tea]");
    }

    static class Hooked implements GetHook, SetHook {
        final Map<String, Property> seen = new HashMap<>();
        final List<Object> oldValues = new ArrayList<>();

        public String title = "a";
        private String note = "n";

        String getSummary() {
            return title + note;
        }

        void setNote(String note) {
            this.note = note;
        }

        @Override
        public Object aroundGet(PropertyRead read) {
            seen.put(read.property().name(), read.property());
            return "got " + read.proceed();
        }

        @Override
        public void aroundSet(PropertyWrite write) {
            seen.put(write.property().name(), write.property());
            oldValues.add(write.property().get(this));
            write.proceed(write.value() + "!");
        }
    }

    @Test
    void aHookRunsForAPublicFieldAndAnAccessorButNotForItsOwnUses() {
        Hooked hooked = new Hooked();
        hooked.title = "b";
        hooked.setNote("o");

        hooked.seen.get("title").set(hooked, "c");
        hooked.seen.get("note").set(hooked, "p");

        assertThat(hooked.oldValues).containsExactly("a", "n", "b!", "o!");
        assertThat(hooked.seen.get("title").get(hooked)).isEqualTo("got c!");
        assertThat(hooked.note).isEqualTo("p!");
    }

    @Test
    void aGetterWithoutASetterOrAFieldCannotBeWritten() {
        Hooked hooked = new Hooked();
        String summary = hooked.getSummary();
        Property property = hooked.seen.get("summary");

        assertThat(property.get(hooked)).isEqualTo(summary);
        assertThatThrownBy(() -> property.set(hooked, "b"))
                .isInstanceOf(MisuseException.class)
                .hasMessageStartingWith("PropertyTest.Hooked.summary has neither a setter nor a field");
    }

    record OwnProperty(String name, Class<?> type, Class<?> declaringType) implements Property {
        @Override
        public <A extends Annotation> Optional<A> annotation(Class<A> wanted) {
            return Optional.empty();
        }
    }

    @Test
    void aUsersOwnPropertyNeedNotHaveTheMethods() {
        Property own = new OwnProperty("name", String.class, Person.class);

        assertThatThrownBy(() -> own.get(new Person())).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> own.set(new Person(), "b")).isInstanceOf(UnsupportedOperationException.class);
    }
}
