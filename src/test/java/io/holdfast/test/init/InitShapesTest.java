package io.holdfast.test.init;

import static io.holdfast.test.init.InitializationTest.assertSecond;
import static io.holdfast.test.init.InitializationTest.assertTooEarly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.init.Initialization;
import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Which methods wait and which initialize, in each shape that a type can have. */
class InitShapesTest {
    static class Component {
        String id() {
            return "component";
        }
    }

    @RequiresInit
    static class Store<C> extends Component {
        @Initializer
        void open(C config) {}

        int size() {
            return secret();
        }

        private int secret() {
            return 3;
        }

        static String kind() {
            return "store";
        }

        @Override
        public String toString() {
            return "a store";
        }
    }

    static class FileStore extends Store<String> {
        final Supplier<String> lambda = () -> "lambda " + hashCode();

        @Override
        void open(String path) {
            if (path.isEmpty()) {
                super.open(path);
                throw new IllegalArgumentException();
            }
        }

        void open(int overload) {}

        @Override
        public int hashCode() {
            return 1;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof FileStore;
        }
    }

    @RequiresInit
    static class Managed<T> {
        @Initializer
        private void afterInjection() {}

        int use() {
            return 1;
        }
    }

    static class ManagedChild extends Managed<String> {
        int more() {
            return 2;
        }
    }

    static final class Made<T> {
        private Made() {}

        static Made<String> create() {
            return new Made<>();
        }

        @Initializer
        private void load() {}

        @RequiresInit
        private int use() {
            return 1;
        }
    }

    interface Service {
        @Initializer
        default void start() {}

        @RequiresInit
        int serve();

        default String label() {
            return "service";
        }
    }

    record Endpoint(int port) implements Service {
        @Override
        public int serve() {
            return port;
        }
    }

    enum Region implements Service {
        EAST,
        WEST {
            @Override
            public int serve() {
                return 2;
            }
        };

        @Override
        public int serve() {
            return 1;
        }
    }

    static class Driver {
        @Initializer
        static void load(boolean fail) {
            version();
            if (fail) {
                throw new IllegalArgumentException();
            }
        }

        @RequiresInit
        static int version() {
            return 4;
        }
    }

    static class SharingDriver extends Driver {
        @RequiresInit
        static int level() {
            return 5;
        }
    }

    static class OwnDriver extends Driver {
        @Initializer
        private static void connect() {}

        @RequiresInit
        static int level() {
            return 6;
        }
    }

    static class Eager {
        static {
            load();
        }

        Eager(boolean start) {
            if (start) {
                start();
            }
        }

        @Initializer
        static void load() {}

        @Initializer
        final void start() {}
    }

    @Test
    void aClassAnnotationCoversItsOwnAndItsSubclassesMethods() {
        FileStore store = new FileStore();

        assertTooEarly(store::size);
        assertTooEarly(() -> store.open(1));
        store.open("path");
        assertThat(store.size()).isEqualTo(3);
    }

    @Test
    void aClassAnnotationLeavesPrivateStaticInheritedAndObjectMethodsAlone() {
        FileStore store = new FileStore();

        assertThat(((Store<String>) store).secret()).isEqualTo(3);
        assertThat(Store.kind()).isEqualTo("store");
        assertThat(store.id()).isEqualTo("component");
        assertThat(store.lambda.get()).isEqualTo("lambda 1");
        assertThat(store).hasToString("a store").isEqualTo(new FileStore());
    }

    @Test
    void anOverrideIsTheInitializerWhetherOrNotItCallsSuper() {
        Store<String> store = new FileStore();

        assertThatThrownBy(() -> store.open("")).isInstanceOf(IllegalArgumentException.class);
        assertTooEarly(store::size);
        store.open("path");
        assertThat(Initialization.isDone(store)).isTrue();
        assertSecond(() -> store.open("path"));
    }

    @Test
    void anOverrideMayMakeItselfRepeatable() {
        class Reopening extends Store<String> {
            int opened;

            @Initializer(repeatable = true)
            @Override
            void open(String path) {
                super.open(path);
                opened++;
            }
        }
        Reopening store = new Reopening();
        store.open("a");
        store.open("b");

        assertThat(store.opened).isEqualTo(2);
    }

    @Test
    void equalObjectsAreInitializedApart() {
        new FileStore().open("path");

        assertTooEarly(new FileStore()::size);
    }

    @Test
    void aPrivateInitializerOfAGenericClassServesItsSubclasses() {
        ManagedChild child = new ManagedChild();

        assertTooEarly(child::use);
        assertTooEarly(child::more);
        ((Managed<String>) child).afterInjection();
        assertThat(child.use() + child.more()).isEqualTo(3);
    }

    @Test
    void everythingMayBePrivate() {
        Made<String> made = Made.create();

        assertTooEarly(() -> made.use());
        made.load();
        assertThat(made.use()).isOne();
    }

    @Test
    void anInterfaceBindsRecordsEnumConstantsAndAnonymousClasses() {
        Service anonymous = new Service() {
            @Override
            public int serve() {
                return 9;
            }
        };

        for (Service service : new Service[] {new Endpoint(80), Region.EAST, Region.WEST, anonymous}) {
            assertTooEarly(service::serve);
            service.start();
            assertThat(service.serve()).isPositive();
            assertSecond(service::start);
        }
    }

    @Test
    void aLambdaCannotBeInitializedButKeepsItsOtherMethods() {
        Service lambda = () -> 1;

        assertThat(lambda.label()).isEqualTo("service");
        assertThatThrownBy(lambda::start).isInstanceOf(MisuseException.class).hasMessageEndingWith("[no-state]");
    }

    @Test
    void staticMethodsWaitForTheNearestClassWithAnInitializer() {
        assertThatThrownBy(() -> Driver.load(true)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(SharingDriver::level)
                .hasMessageEndingWith("Call InitShapesTest.Driver.load(boolean) first.");
        assertThat(Initialization.isDone(Driver.class)).isFalse();

        Driver.load(false);
        assertThat(Driver.version() + SharingDriver.level()).isEqualTo(9);
        assertThat(Initialization.isDone(SharingDriver.class)).isTrue();
        assertSecond(() -> Driver.load(false));

        assertThatThrownBy(OwnDriver::level).hasMessageEndingWith("Call InitShapesTest.OwnDriver.connect() first.");
        assertThat(Initialization.isDone(OwnDriver.class)).isFalse();
        OwnDriver.connect();
        assertThat(OwnDriver.level()).isEqualTo(6);
    }

    @Test
    void constructorsAndStaticBlocksMayInitializeAndTheTwoKindsAreApart() {
        assertThat(Initialization.isDone(new Eager(true))).isTrue();
        assertThat(Initialization.isDone(new Eager(false))).isFalse();
        assertThat(Initialization.isDone(Eager.class)).isTrue();
    }

    static class Untouched {
        static {
            load();
        }

        @Initializer
        static void load() {}
    }

    @Test
    void askingAboutAClassRunsItsStaticBlock() {
        assertThat(Initialization.isDone(Untouched.class)).isTrue();
    }
}
