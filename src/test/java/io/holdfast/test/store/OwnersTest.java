package io.holdfast.test.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.mockito.Mockito.spy;

import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import io.holdfast.test.support.Bypass;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every kind of class, every way to come by an object, and which store serves which field. */
class OwnersTest {
    private final Map<String, Object> map = new HashMap<>();

    static class Profile implements Cloneable, Serializable {
        private static final long serialVersionUID = 1L;

        @Store
        transient Map<String, Object> table;

        @Stored
        private String name = "guest";

        void rename(String name) {
            this.name = name;
        }

        @Override
        public Profile clone() throws CloneNotSupportedException {
            return (Profile) super.clone();
        }

        @Override
        public boolean equals(Object other) {
            throw new AssertionError("equals");
        }

        @Override
        public int hashCode() {
            throw new AssertionError("hashCode");
        }

        @Override
        public String toString() {
            throw new AssertionError("toString");
        }
    }

    @Tag("mockito")
    @Test
    void copiesKeepTheDefaultAndWriteToTheirStore() throws Exception {
        Profile original = new Profile();
        original.table = map;
        original.rename("ada");

        for (Profile copy : new Profile[] {original.clone(), spy(original), Bypass.reserialize(original)}) {
            copy.table = new HashMap<>();
            assertThat(copy.name).isEqualTo("guest");

            copy.rename("bob");
            assertThat(copy.table).containsOnly(entry("name", "bob"));
        }
        assertThat(original.name).isEqualTo("ada");
    }

    @Test
    void anObjectWhoseConstructorNeverRanWritesToItsStore() {
        Profile profile = Bypass.withoutConstructor(Profile.class);
        profile.table = map;
        assertThat(profile.name).isNull();

        profile.rename("ada");

        assertThat(map).containsOnly(entry("name", "ada"));
    }

    @Test
    void localGenericAndAnonymousClassesWork() {
        class Slot<T> {
            @Store
            private final Map<String, Object> table = map;

            @Stored
            private T value;

            Slot(T byDefault) {
                value = byDefault;
            }
        }
        IntSupplier counter = new IntSupplier() {
            @Stored
            int count = 10;

            @Store
            Map<String, Object> table() {
                return map;
            }

            @Override
            public int getAsInt() {
                return ++count;
            }
        };
        Slot<String> slot = new Slot<>("a");

        slot.value += "b";

        assertThat(counter.getAsInt()).isEqualTo(11);
        assertThat(map).containsOnly(entry("value", "ab"), entry("count", 11));
    }

    static final class Setting<T> {
        @Store
        private static final Map<String, Object> TABLE = new HashMap<>();

        @Stored
        private static int reads = 10;

        @Stored
        private T value;

        private Setting(T byDefault) {
            value = byDefault;
        }

        static <T> Setting<T> of(T byDefault) {
            return new Setting<>(byDefault);
        }
    }

    @Test
    void aGenericClassWhoseOnlyOpenMemberIsItsFactoryWorks() {
        Setting.of("a").value += "b";
        Setting.reads++;

        assertThat(Setting.TABLE).containsOnly(entry("value", "ab"), entry("reads", 11));
    }

    enum Channel {
        MAIL,
        SMS {
            {
                limit = 2;
            }
        };

        @Store
        final Map<String, Object> table = new HashMap<>();

        @Stored
        int limit = 1;
    }

    @Test
    void eachEnumConstantHasItsOwnStoreAndDefault() {
        Channel.MAIL.limit += 5;

        assertThat(Channel.MAIL.table).containsOnly(entry("limit", 6));
        assertThat(Channel.SMS.limit).isEqualTo(2);
        assertThat(Channel.SMS.table).isEmpty();
    }

    record Ticket(int number) {
        @Store
        static final Map<String, Object> TABLE = new HashMap<>();

        @Stored
        static int last = 100;

        Ticket() {
            this(++last);
        }
    }

    @Test
    void aStaticFieldOfARecordIsStoredFromItsConstructor() {
        assertThat(new Ticket().number()).isEqualTo(101);
        assertThat(Ticket.TABLE).containsOnly(entry("last", 101));
    }

    interface InSession {
        @Store
        Map<String, Object> session();
    }

    abstract static class Page implements InSession {
        @Stored
        String title;
    }

    class Checkout extends Page {
        @Stored
        int step;

        @Override
        public Map<String, Object> session() {
            return map;
        }
    }

    @Test
    void anAbstractStoreMethodIsAnsweredByItsOverride() {
        Checkout page = new Checkout();

        page.title = "Pay";
        page.step = 2;

        assertThat(map).containsOnly(entry("title", "Pay"), entry("step", 2));
    }

    static class Upper {
        @Store
        static final Map<String, Object> SHARED = new HashMap<>();

        @Stored
        static int total;

        @Store
        final Map<String, Object> upper = new HashMap<>();

        @Stored
        int count;
    }

    static class Lower extends Upper {
        @Store
        final Map<String, Object> lower = new HashMap<>();

        @Stored
        int count;
    }

    @Test
    void aFieldUsesTheNearestStoreOfItsOwnClassAndKind() {
        Lower object = new Lower();

        Lower.total = 1;
        ((Upper) object).count = 2;
        object.count = 3;

        assertThat(Upper.SHARED).containsOnly(entry("total", 1));
        assertThat(object.upper).containsOnly(entry("count", 2));
        assertThat(object.lower).containsOnly(entry("count", 3));
    }

    static class Window {
        @Store
        private static final Map<String, Object> PREFERENCES = new HashMap<>();

        @Stored
        int width = 800;
    }

    @Test
    void instanceFieldsMayShareAStaticStore() {
        new Window().width = 1024;

        assertThat(new Window().width).isEqualTo(1024);
    }
}
