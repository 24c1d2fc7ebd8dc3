package io.holdfast.test.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.NotWovenException;
import io.holdfast.cache.Caches;
import io.holdfast.cache.Lazy;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Threads;
import io.holdfast.test.support.Tiers;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CachesTest {
    static class Shop {
        int runs;

        @Lazy
        static Object brand() {
            return new Object();
        }

        @Lazy
        int stock() {
            return ++runs;
        }

        @Lazy
        private int price() {
            return ++runs;
        }
    }

    static class Outlet extends Shop {
        @Lazy
        @Override
        int stock() {
            return 100 * super.stock();
        }
    }

    @Test
    void anObjectLosesAllItsValuesAndNoOneElses() {
        Shop shop = new Shop();
        Shop other = new Shop();
        Object brand = Shop.brand();
        assertThat(List.of(shop.stock(), shop.price(), other.stock())).containsExactly(1, 2, 1);

        Caches.invalidate(shop);

        assertThat(List.of(shop.stock(), shop.price(), other.stock())).containsExactly(3, 4, 1);
        assertThat(Shop.brand()).isSameAs(brand);
    }

    @Test
    void aNameDropsOnlyThatMethod() {
        Shop shop = new Shop();
        assertThat(List.of(shop.stock(), shop.price())).containsExactly(1, 2);

        Caches.invalidate(shop, "price");

        assertThat(List.of(shop.stock(), shop.price())).containsExactly(1, 3);
    }

    @Test
    void aNameDropsAnOverrideWithItsSuperMethod() {
        Outlet outlet = new Outlet();
        outlet.stock();

        Caches.invalidate(outlet, "stock");

        assertThat(outlet.stock()).isEqualTo(200);
    }

    @Test
    void aStaticValueIsReachedThroughItsClassASubclassOrItsName() {
        Shop shop = new Shop();
        shop.stock();
        List<Runnable> ways = List.of(
                () -> Caches.invalidate(Shop.class),
                () -> Caches.invalidate(Outlet.class),
                () -> Caches.invalidate(Outlet.class, "brand"),
                () -> Caches.invalidate(shop, "brand"));

        for (Runnable way : ways) {
            Object before = Shop.brand();
            way.run();
            assertThat(Shop.brand()).isNotSameAs(before);
        }
        assertThat(shop.stock()).isOne();
    }

    @Test
    void aMisspelledNameIsRefusedWithTheRightOnes() {
        assertThatThrownBy(() -> Caches.invalidate(new Outlet(), "stok"))
                .isInstanceOf(MisuseException.class)
                .hasMessage("CachesTest.Outlet.stok is not a @Lazy or @Cached method, so it has no value to drop."
                        + " Annotate it, or name one that is (here: stock, brand, price). [cache-unknown]");
    }

    static class OnlyStatic {
        @Lazy
        static int value() {
            return 1;
        }
    }

    @Test
    void theWrongKindOfOwnerIsRefused() {
        assertThatThrownBy(() -> Caches.invalidate(Shop.class, "stock"))
                .hasMessage("CachesTest.Shop.stock() keeps its value in an object. Pass that to Caches.invalidate."
                        + " [cache-wrong-owner]");
        assertThatThrownBy(() -> Caches.invalidate(Chain.class)).hasMessageEndingWith("[cache-wrong-owner]");
        assertThatThrownBy(() -> Caches.invalidate(new OnlyStatic())).hasMessageContaining("in the class");
    }

    @Test
    @Tag(Tiers.COMPILES)
    void anUnwovenClassIsRefused(@TempDir Path folder) throws Exception {
        Path sources = Compilers.write(
                folder.resolve("src"),
                "Plain.java",
                "public class Plain { @io.holdfast.cache.Lazy int value() { return 1; } }");
        try (URLClassLoader loader = Compilers.load(Compilers.javac(sources, folder.resolve("out")))) {
            Object plain = loader.loadClass("Plain").getConstructor().newInstance();

            assertThatThrownBy(() -> Caches.invalidate(plain)).isInstanceOf(NotWovenException.class);
            assertThatThrownBy(() -> Caches.invalidate(plain, "value")).isInstanceOf(NotWovenException.class);
        }
    }

    static class Mirror {
        final Gate gate = new Gate();
        volatile String source = "old";

        @Lazy
        String copy() {
            String seen = source;
            gate.pass();
            return seen;
        }

        @Lazy
        Object restless() {
            Caches.invalidate(this);
            return new Object();
        }
    }

    @Test
    void aComputationUnderWayAnswersItsCallerButIsNotKept() {
        Mirror mirror = new Mirror();
        Future<String> slow = mirror.gate.startAndHold(mirror::copy);

        mirror.source = "new";
        Caches.invalidate(mirror);
        mirror.gate.open();

        assertThat(Threads.join(slow)).isEqualTo("old");
        assertThat(mirror.copy()).isEqualTo("new");
    }

    @Test
    void aCallAfterTheInvalidationNeverGetsTheOldComputationsResult() {
        Mirror mirror = new Mirror();
        mirror.gate.startAndHold(mirror::copy);
        mirror.source = "new";
        Caches.invalidate(mirror, "copy");

        Future<String> later = Gate.startWaiter(mirror::copy);
        mirror.gate.open();

        assertThat(Threads.join(later)).isEqualTo("new");
    }

    @Test
    void aMethodMayInvalidateItself() {
        Mirror mirror = new Mirror();

        assertThat(mirror.restless()).isNotSameAs(mirror.restless());
    }

    static class Chain {
        volatile int source;

        @Lazy
        int a() {
            return b();
        }

        @Lazy
        int b() {
            return c();
        }

        @Lazy
        int c() {
            return source;
        }
    }

    @Test
    void aValueIsNeverComputedAgainFromOneThatIsAboutToBeDropped() {
        Chain chain = new Chain();
        AtomicBoolean done = new AtomicBoolean();
        Future<Integer> reader = Threads.start(() -> {
            while (!done.get()) {
                chain.a();
            }
            return chain.a();
        });

        try {
            for (int i = 1; i <= 20_000; i++) {
                chain.source = i;
                Caches.invalidate(chain);
                assertThat(chain.a()).isEqualTo(i);
            }
        } finally {
            done.set(true);
        }
        assertThat(Threads.join(reader)).isEqualTo(20_000);
    }
}
