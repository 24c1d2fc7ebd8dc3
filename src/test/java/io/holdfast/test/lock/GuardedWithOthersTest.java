package io.holdfast.test.lock;

import static io.holdfast.test.lock.Held.assertExclusive;
import static io.holdfast.test.lock.Held.assertShared;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.cache.Lazy;
import io.holdfast.call.Redirect;
import io.holdfast.change.Change;
import io.holdfast.change.Tracked;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Immutable;
import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Locks;
import io.holdfast.lock.Reads;
import java.util.List;
import org.junit.jupiter.api.Test;

class GuardedWithOthersTest {
    @Guarded
    static class Hooked implements GetHook {
        private final boolean counts;
        private int hits;

        Hooked(boolean counts) {
            this.counts = counts;
        }

        @Override
        public Object aroundGet(PropertyRead read) {
            if (counts) {
                hits++;
            }
            return (int) read.proceed() + 1;
        }

        @Reads
        int getShared() {
            return 1;
        }

        int getExclusive() {
            return hits;
        }
    }

    @Guarded
    static class Draft implements Tracked {
        private String title = "";

        void retitle(String next) {
            title = next;
        }

        @Reads
        String title() {
            return title;
        }
    }

    @Guarded
    static class Report implements Freezable {
        private int pages = 2;
        private Report appendix;

        void attach(Report report) {
            appendix = report;
        }

        void grow() {
            pages++;
        }

        @Reads
        @Lazy
        int words() {
            return pages * 300;
        }
    }

    @Guarded
    @Immutable
    static class Rate {
        private int percent = 19;

        void raise() {
            percent++;
        }
    }

    @Guarded
    static class Router {
        private boolean legacy = true;

        @Reads
        @Redirect(when = "legacy", to = "oldWay")
        String route() {
            return "new";
        }

        private String oldWay() {
            return "old";
        }
    }

    @Test
    void anOverrideOfOneOfHoldfastsMethodsHoldsTheLock() {
        @Guarded
        class Audited implements Tracked {
            @Override
            public List<Change> changes() {
                return List.of();
            }
        }
        Audited audited = new Audited();

        assertExclusive(audited, audited::changes);
        assertThat(Locks.read(audited, audited::changes)).isEmpty();
    }

    @Test
    void aLazyReaderComputesAndHitsUnderTheSharedLock() {
        Report report = new Report();

        assertShared(report, report::words);
        report.grow();
        assertThat(report.words()).isEqualTo(600);
    }

    @Test
    void freezingWaitsForTheLock() {
        Report report = new Report();

        assertExclusive(report, () -> {
            report.freeze();
            return null;
        });
        assertThatThrownBy(report::grow).isInstanceOf(FrozenException.class);
        assertThatThrownBy(new Rate()::raise).isInstanceOf(FrozenException.class);
    }

    @Test
    void aGraphOfGuardedObjectsCanBeCopiedAndFrozen() {
        Report report = new Report();
        Report appendix = new Report();
        appendix.grow();
        report.attach(appendix);

        assertShared(report, () -> Copies.frozen(report));
        report.freeze();
        assertThat(appendix.isFrozen()).isTrue();
        Copies.thawed(report).appendix.grow();
    }

    @Test
    void aRedirectedCallHoldsTheLock() {
        Router router = new Router();

        assertShared(router, router::route);
        assertThat(router.route()).isEqualTo("old");
    }

    @Test
    void aHookRunsUnderTheLockOfItsAccessor() {
        Hooked quiet = new Hooked(false);
        Hooked counting = new Hooked(true);

        assertShared(quiet, quiet::getShared);
        assertThat(quiet.getShared()).isEqualTo(2);
        assertThat(counting.getExclusive()).isEqualTo(2);
        assertThatThrownBy(counting::getShared).hasMessageContaining("Hooked.hits is written while");
    }

    @Test
    void holdfastsOwnMethodsTakeTheLock() {
        Draft draft = new Draft();
        draft.retitle("a");

        assertShared(draft, draft::changes);
        assertExclusive(draft, () -> {
            draft.rejectChanges();
            return null;
        });
        assertThat(draft.title()).isEmpty();
    }

    @Test
    void aReaderMayNotRestore() {
        Draft draft = new Draft();
        draft.retitle("a");

        assertThatThrownBy(() -> Locks.read(draft, () -> {
                    draft.rejectChanges();
                    return null;
                }))
                .isInstanceOf(ViolationException.class);
        assertThat(draft.title()).isEqualTo("a");
    }

    @Test
    void applyingChangesTakesTheOtherObjectsLock() {
        Draft draft = new Draft();
        Draft other = new Draft();
        draft.retitle("a");

        assertExclusive(other, () -> {
            draft.applyChangesTo(other);
            return null;
        });
        assertThat(other.title()).isEqualTo("a");
    }
}
