package io.holdfast.test.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Untracked;
import io.holdfast.test.support.Threads;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.beans.PropertyChangeListenerProxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ObservableTest {
    static class Person implements ObservableBean {
        static int population;

        String name;
        volatile int age;
        transient String mood;

        @Untracked
        int visits;

        void setName(String name) {
            this.name = name;
        }

        void celebrate() {
            Runnable inLambda = () -> age++;
            inLambda.run();
        }
    }

    static class Shouter extends Person {
        int shouts;

        @Override
        void setName(String name) {
            super.setName(name + "!");
        }
    }

    static class Whisperer extends Person {
        @Override
        void setName(String name) {
            this.name = name + "...";
        }
    }

    private final Person person = new Person();

    @Test
    void anEventFollowsTheWriteAndNamesItsSource() {
        List<Object> seen = new ArrayList<>();
        person.addPropertyChangeListener(event -> seen.addAll(List.of(event.getSource(), person.name)));

        person.setName("Ada");

        assertThat(seen).containsExactly(person, "Ada");
    }

    @Test
    void everyKindOfCodeFires() {
        Events events = Events.of(person);

        person.setName("Ada");
        person.celebrate();
        person.mood = "calm";

        assertThat(events.take()).containsExactly("name: null -> Ada", "age: 0 -> 1", "mood: null -> calm");
    }

    @Test
    void staticAndUntrackedFieldsAndOtherObjectsFireNothing() {
        Events events = Events.of(person);

        Person.population++;
        person.visits++;
        new Person().name = "Bob";

        assertThat(events.take()).isEmpty();
    }

    @Test
    void anOverriddenSetterFiresOnceWithOrWithoutItsSuperCall() {
        Shouter shouter = new Shouter();
        Whisperer whisperer = new Whisperer();
        Events events = Events.of(shouter);
        whisperer.addPropertyChangeListener(events);

        shouter.setName("a");
        whisperer.setName("b");
        shouter.shouts = 1;

        assertThat(events.take()).containsExactly("name: null -> a!", "name: null -> b...", "shouts: 0 -> 1");
    }

    @Test
    void aNamedListenerHearsOnlyItsProperty() {
        Events events = new Events();
        person.addPropertyChangeListener("age", events);
        person.removePropertyChangeListener(events);
        person.removePropertyChangeListener("name", events);

        person.name = "Ada";
        person.age = 1;
        person.removePropertyChangeListener("age", events);
        person.age = 2;

        assertThat(events.take()).containsExactly("age: 0 -> 1");
    }

    @Test
    void aListenerProxyStandsForItsPropertyAndListener() {
        Events events = new Events();
        person.addPropertyChangeListener(new PropertyChangeListenerProxy("age", events));

        person.name = "Ada";
        person.age = 1;
        person.removePropertyChangeListener(new PropertyChangeListenerProxy("age", events));
        person.age = 2;

        assertThat(events.take()).containsExactly("age: 0 -> 1");
    }

    @Test
    void aNameThatNeverFiresIsRefused() {
        for (String name : new String[] {"nmae", "visits", "population", null}) {
            assertThatThrownBy(() -> person.addPropertyChangeListener(name, new Events()))
                    .isInstanceOf(MisuseException.class)
                    .hasMessageStartingWith("ObservableTest.Person." + name)
                    .hasMessageEndingWith("(here: name, age, mood). [observable-unknown-property]");
        }
    }

    @Test
    void aListenerAddedTwiceIsCalledTwiceAndRemovedOneAtATime() {
        Events events = Events.of(person);
        person.addPropertyChangeListener(events);
        person.addPropertyChangeListener(null);
        person.removePropertyChangeListener(null);

        person.age = 1;
        person.removePropertyChangeListener(events);
        person.age = 2;

        assertThat(events.take()).containsExactly("age: 0 -> 1", "age: 0 -> 1", "age: 1 -> 2");
    }

    @Test
    void equalListenersAreToldApart() {
        record Counter(List<PropertyChangeEvent> seen) implements PropertyChangeListener {
            @Override
            public void propertyChange(PropertyChangeEvent event) {
                seen.add(event);
            }
        }
        Counter kept = new Counter(new ArrayList<>());
        Counter removed = new Counter(new ArrayList<>());
        person.addPropertyChangeListener(kept);
        person.addPropertyChangeListener(removed);

        person.removePropertyChangeListener(removed);
        person.age = 1;

        assertThat(kept.seen()).hasSize(1);
        assertThat(removed.seen()).isEmpty();
    }

    @Test
    void aListenerThatThrowsStopsNeitherTheWriteNorTheOthers() {
        RuntimeException first = new IllegalArgumentException();
        Error second = new AssertionError();
        PropertyChangeListener throwsFirst = event -> {
            throw first;
        };
        person.addPropertyChangeListener("age", throwsFirst);
        person.addPropertyChangeListener("age", throwsFirst);
        person.addPropertyChangeListener("age", event -> {
            throw second;
        });
        Events events = Events.of(person);

        assertThatThrownBy(() -> person.age = 1).isSameAs(first);
        person.name = "Ada";

        assertThat(first.getSuppressed()).containsExactly(second);
        assertThat(person.age).isOne();
        assertThat(events.take()).containsExactly("age: 0 -> 1", "name: null -> Ada");
    }

    @Test
    void aListenerThatWritesLeavesTheEventsInOrderForEveryone() {
        person.addPropertyChangeListener(event -> person.age = Math.min(person.age, 120));
        Events events = Events.of(person);

        person.age = 500;

        assertThat(events.take()).containsExactly("age: 0 -> 500", "age: 500 -> 120");
    }

    @Test
    void twoBeansCanFollowEachOther() {
        Person twin = new Person();
        person.addPropertyChangeListener(event -> twin.age = person.age);
        twin.addPropertyChangeListener(event -> person.age = twin.age);
        Events events = Events.of(person);

        person.age = 1;
        twin.age = 2;

        assertThat(twin.age).isEqualTo(2);
        assertThat(events.take()).containsExactly("age: 0 -> 1", "age: 1 -> 2");
    }

    @Test
    void listenersThatNeverSettleAreStoppedAndEveryWriteMadeHasFired() {
        PropertyChangeListener restless = event -> person.age++;
        person.addPropertyChangeListener(restless);
        person.addPropertyChangeListener(restless);
        Events events = Events.of(person);

        assertThatThrownBy(() -> person.age = 1)
                .isInstanceOf(ViolationException.class)
                .hasMessageContaining("ObservableTest.Person has listeners that answered 10000 events")
                .hasNoSuppressedExceptions();

        assertThat(events.take()).hasSize(person.age);
    }

    @Test
    void addingAndRemovingDuringAnEventTakeEffectFromTheNext() {
        Events once = new Events();
        Events late = new Events();
        person.addPropertyChangeListener(new PropertyChangeListener() {
            @Override
            public void propertyChange(PropertyChangeEvent event) {
                person.removePropertyChangeListener(this);
                person.addPropertyChangeListener(late);
                once.propertyChange(event);
            }
        });
        Events next = Events.of(person);

        person.age = 1;
        person.age = 2;

        assertThat(once.take()).containsExactly("age: 0 -> 1");
        assertThat(next.take()).containsExactly("age: 0 -> 1", "age: 1 -> 2");
        assertThat(late.take()).containsExactly("age: 1 -> 2");
    }

    @Test
    void noListenerAndNoWriteIsLostInARace() {
        List<Events> all = Threads.race(8, i -> Events.of(person));

        Threads.race(8, i -> person.age = i + 1);

        assertThat(all)
                .allSatisfy(events -> assertThat(events.take())
                        .extracting(event -> event.substring(event.length() - 1))
                        .containsExactlyInAnyOrder("1", "2", "3", "4", "5", "6", "7", "8"));
    }

    @Test
    void aWriteThroughNullFailsAsItWouldUnwoven() {
        Person nobody = null;

        assertThatThrownBy(() -> nobody.age = 1).isInstanceOf(NullPointerException.class);
    }

    @Test
    void aProxyAroundNoListenerIsIgnored() {
        class Lamp implements ObservableBean {
            boolean on;
        }
        Lamp lamp = new Lamp();
        List<String> fired = new ArrayList<>();
        lamp.addPropertyChangeListener(new PropertyChangeListenerProxy("on", null));
        lamp.addPropertyChangeListener(event -> fired.add(event.getPropertyName()));

        lamp.on = true;
        lamp.removePropertyChangeListener(new PropertyChangeListenerProxy("on", null));

        assertThat(fired).containsExactly("on");
    }
}
