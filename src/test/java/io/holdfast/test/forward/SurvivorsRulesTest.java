package io.holdfast.test.forward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.cache.Caches;
import io.holdfast.cache.Lazy;
import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.call.Redirect;
import io.holdfast.forward.Forwardable;
import io.holdfast.forward.Forwarding;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Immutable;
import io.holdfast.inherit.CallSuper;
import io.holdfast.inherit.SuperNotCalledException;
import io.holdfast.init.Initialization;
import io.holdfast.init.Initializer;
import io.holdfast.init.NotInitializedException;
import io.holdfast.init.RequiresInit;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each feature that keeps state for an object must use the survivor's, and fire once. */
class SurvivorsRulesTest {
    static class Doc implements Forwardable, Freezable {
        final List<String> tags = new ArrayList<>();
        String title = "";
        Doc next;
    }

    @Immutable
    static class Price implements Forwardable {}

    public static class Recording implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            Service target = (Service) call.target();
            target.targets.add(target);
            return call.proceed(call.arguments());
        }
    }

    static class Service implements Forwardable {
        final List<Object> targets = new ArrayList<>();
        boolean legacy;
        int computed;

        @Initializer
        void start() {}

        @RequiresInit
        int serve() {
            return 1;
        }

        @Lazy
        int cached() {
            return ++computed;
        }

        @Intercept(Recording.class)
        Service intercepted(int unused) {
            return this;
        }

        @Redirect(when = "legacy", to = "oldWay")
        String route(int depth) {
            return "new";
        }

        private String oldWay(int depth) {
            return depth > 0 ? "again" : "old " + route(depth + 1);
        }
    }

    static class Settings implements Forwardable {
        @Store
        final Map<String, Object> store = new HashMap<>();

        @Stored
        String theme;
    }

    static class Base implements Forwardable {
        int closed;

        @CallSuper
        void close(boolean callSuper, Base mergeInto) {
            closed++;
        }

        @CallSuper(auto = true)
        void flush() {
            closed++;
        }
    }

    static class Sub extends Base {
        @Override
        void close(boolean callSuper, Base mergeInto) {
            if (mergeInto != null) {
                forwardTo(mergeInto);
            }
            if (callSuper) {
                super.close(true, null);
            }
        }

        @Override
        void flush() {}
    }

    private final Service a = new Service();
    private final Service b = new Service();

    @Test
    void aFrozenObjectCanBeNeitherForwardedNorInvalidated() {
        Doc frozen = new Doc();
        frozen.freeze();

        assertThatThrownBy(() -> frozen.forwardTo(new Doc()))
                .isInstanceOf(ViolationException.class)
                .hasMessageStartingWith("SurvivorsRulesTest.Doc.forwardTo is called on a frozen object");
        assertThatThrownBy(frozen::invalidate).isInstanceOf(ViolationException.class);
        assertThatThrownBy(() -> new Price().forwardTo(new Price())).isInstanceOf(ViolationException.class);
        assertThat(Forwarding.resolve(frozen)).isSameAs(frozen);
    }

    @Test
    void aFrozenSurvivorRefusesWritesThroughTheOldReference() {
        Doc old = new Doc();
        Doc survivor = new Doc();
        old.forwardTo(survivor);

        old.freeze();

        assertThat(survivor.isFrozen() && old.isFrozen()).isTrue();
        assertThatThrownBy(() -> old.title = "x").isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> old.tags.add("x")).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> old.forwardTo(new Doc())).isInstanceOf(ViolationException.class);
    }

    @Test
    void deepFreezingAndCopyingFollowAForward() {
        Doc root = new Doc();
        Doc survivor = new Doc();
        survivor.title = "kept";
        root.next = new Doc();
        root.next.forwardTo(survivor);

        assertThat(Copies.thawed(root).next.title).isEqualTo("kept");
        root.freeze();
        assertThat(survivor.isFrozen()).isTrue();
    }

    @Test
    void initialization() {
        a.start();
        a.forwardTo(b);

        assertThatThrownBy(a::serve).isInstanceOf(NotInitializedException.class);
        a.start();
        assertThat(b.serve()).isOne();
        assertThat(Initialization.isDone(a)).isTrue();
    }

    @Test
    void caches() {
        a.cached();
        b.computed = 10;
        a.forwardTo(b);

        assertThat(List.of(a.cached(), b.cached())).containsOnly(11);
        Caches.invalidate(a);
        assertThat(b.cached()).isEqualTo(12);
    }

    @Test
    void interceptors() {
        a.forwardTo(b);

        assertThat(a.intercepted(1)).isSameAs(b);
        assertThat(b.targets).containsExactly(b);
    }

    @Test
    void redirects() {
        a.legacy = true;
        a.forwardTo(b);

        assertThat(a.route(0)).isEqualTo("new");
        b.legacy = true;
        assertThat(a.route(0)).isEqualTo("old new");
    }

    @Test
    void storedFields() {
        Settings old = new Settings();
        Settings survivor = new Settings();
        old.theme = "light";
        old.forwardTo(survivor);

        old.theme = "dark";

        assertThat(survivor.store).containsEntry("theme", "dark");
        assertThat(old.theme).isEqualTo("dark");
    }

    @Test
    void superCalls() {
        Sub old = new Sub();
        Sub survivor = new Sub();
        old.forwardTo(survivor);

        old.close(true, null);
        old.flush();

        assertThat(survivor.closed).isEqualTo(2);
        assertThatThrownBy(() -> old.close(false, null)).isInstanceOf(SuperNotCalledException.class);
    }

    @Test
    void aSuperCallAfterTheOverrideForwardedItsObjectCounts() {
        Sub survivor = new Sub();

        new Sub().close(true, survivor);

        assertThat(survivor.closed).isOne();
    }
}
