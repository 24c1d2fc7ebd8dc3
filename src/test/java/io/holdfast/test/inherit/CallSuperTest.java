package io.holdfast.test.inherit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;

import io.holdfast.inherit.CallSuper;
import io.holdfast.inherit.SuperNotCalledException;
import io.holdfast.test.support.Bypass;
import io.holdfast.test.support.Threads;
import java.io.IOException;
import java.io.Serializable;
import java.util.function.Consumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CallSuperTest {
    static class Screen implements Serializable, Cloneable {
        private static final long serialVersionUID = 1L;

        int closed;

        @CallSuper
        void close() {
            closed++;
        }

        void close(String reason) {}

        @CallSuper
        long save(int version) throws IOException {
            if (version < 0) {
                throw new IOException("old");
            }
            return version;
        }

        String title() {
            return "screen";
        }

        @Override
        public Screen clone() throws CloneNotSupportedException {
            return (Screen) super.clone();
        }
    }

    static class Dialog extends Screen {
        private static final long serialVersionUID = 1L;

        @Override
        void close() {
            super.close();
        }

        @Override
        long save(int version) throws IOException {
            return super.save(version) + 1;
        }
    }

    static class Popup extends Screen {
        private static final long serialVersionUID = 1L;

        @Override
        void close() {}

        @Override
        void close(String reason) {}

        @Override
        String title() {
            return "popup";
        }
    }

    /** Its override does whatever the test says. */
    static class Scripted extends Screen {
        private static final long serialVersionUID = 1L;

        transient Consumer<Scripted> script;

        Scripted(Consumer<Scripted> script) {
            this.script = script;
        }

        @Override
        void close() {
            script.accept(this);
        }

        void callSuper() {
            super.close();
        }

        void closeAgainWith(Consumer<Scripted> inner) {
            script = inner;
            close();
        }
    }

    static void assertAccused(String override, ThrowingCallable call) {
        assertThatThrownBy(call)
                .isInstanceOf(SuperNotCalledException.class)
                .hasMessageContaining(override + " returned without calling");
    }

    @Test
    void anOverrideThatCallsSuperKeepsItsResult() throws IOException {
        Dialog dialog = new Dialog();
        dialog.close();

        assertThat(dialog.closed).isOne();
        assertThat(dialog.save(4)).isEqualTo(5);
    }

    @Test
    void theMessageNamesTheOverrideTheRuleAndTheRemedy() {
        assertThatThrownBy(new Popup()::close)
                .isInstanceOf(SuperNotCalledException.class)
                .hasMessage("CallSuperTest.Popup.close() returned without calling CallSuperTest.Screen.close(), as"
                        + " @CallSuper demands. Make that super call on every path that returns normally.");
    }

    @Test
    void overloadsAndOtherMethodsAreFree() {
        Popup popup = new Popup();
        popup.close("bored");

        assertThat(popup.title()).isEqualTo("popup");
    }

    @Test
    void aCallToAnOverloadDoesNotCount() {
        class Sloppy extends Screen {
            @Override
            void close() {
                super.close("done");
            }
        }

        assertAccused("Sloppy.close()", new Sloppy()::close);
    }

    @Test
    void aCallToAnotherRuledMethodDoesNotCount() {
        class Mixed extends Screen {
            @Override
            long save(int version) {
                super.close();
                return 0;
            }
        }

        assertAccused("Mixed.save(int)", () -> new Mixed().save(1));
    }

    @Test
    void theLinkThatBrokeTheChainIsNamedAtAnyDepth() {
        class Polite extends Popup {
            @Override
            void close() {
                super.close();
            }
        }
        class Gap extends Dialog {}
        class Rude extends Gap {
            @Override
            void close() {}
        }

        assertAccused("Popup.close()", new Polite()::close);
        assertAccused("Rude.close()", new Rude()::close);
    }

    @Test
    void reachingTheGrandparentPastTheParentDoesNotCount() {
        class Skipping extends Scripted {
            Skipping() {
                super(Scripted::callSuper);
            }

            @Override
            void close() {
                callSuper();
            }
        }

        assertAccused("Skipping.close()", new Skipping()::close);
    }

    @Test
    void anonymousAndFinalOverridesAreJudged() {
        Screen anonymous = new Screen() {
            @Override
            final void close() {}
        };

        assertAccused("close()", anonymous::close);
    }

    @Test
    void anOverrideThatThrowsNeedsNoSuperCallAndItsExceptionPassesUnchanged() {
        IOException failure = new IOException();
        Screen failing = new Screen() {
            @Override
            long save(int version) throws IOException {
                throw failure;
            }
        };

        assertThatThrownBy(() -> failing.save(1)).isSameAs(failure);
    }

    @Test
    void aSuperCallThatThrowsWasStillMade() throws IOException {
        Screen forgiving = new Screen() {
            @Override
            long save(int version) {
                try {
                    return super.save(version);
                } catch (IOException e) {
                    return 7;
                }
            }
        };

        assertThat(forgiving.save(-1)).isEqualTo(7);
    }

    @Test
    void anEarlierCallNeitherExcusesNorAccuses() {
        Scripted screen = new Scripted(Scripted::callSuper);
        screen.close();
        screen.callSuper();

        assertAccused("Scripted.close()", () -> screen.closeAgainWith(self -> {}));
        screen.closeAgainWith(Scripted::callSuper);
        assertThat(screen.closed).isEqualTo(3);
    }

    @Test
    void aRecursiveCallDoesNotExcuseItsCallerEvenByCallingSuperTwice() {
        Scripted screen = new Scripted(self -> self.closeAgainWith(inner -> {
            inner.callSuper();
            inner.callSuper();
        }));

        assertAccused("Scripted.close()", screen::close);
        assertThat(screen.closed).isEqualTo(2);
    }

    @Test
    void aCallerDoesNotExcuseItsRecursiveCallNorIsItAccusedForIt() {
        Scripted screen = new Scripted(self -> {
            self.callSuper();
            assertAccused("Scripted.close()", () -> self.closeAgainWith(inner -> {}));
        });

        screen.close();
        assertThat(screen.closed).isOne();
    }

    @Test
    void anotherObjectDoesNotExcuse() {
        Dialog other = new Dialog();

        assertAccused("Scripted.close()", new Scripted(self -> other.close())::close);
        assertAccused("Scripted.close()", new Scripted(self -> new Screen().close())::close);
    }

    @Test
    void reEntryThroughAnotherObjectDoesNotExcuse() {
        Scripted screen = new Scripted(self -> new Scripted(other -> {
                    other.callSuper();
                    self.closeAgainWith(Scripted::callSuper);
                })
                .close());

        assertAccused("Scripted.close()", screen::close);
        assertThat(screen.closed).isOne();
    }

    @Test
    void aSuperCallMadeFromACallbackOfAnotherObjectCounts() {
        Scripted screen = new Scripted(self -> new Scripted(other -> {
                    self.callSuper();
                    other.callSuper();
                })
                .close());

        screen.close();
        assertThat(screen.closed).isOne();
    }

    @Test
    void anotherThreadDoesNotExcuse() {
        Scripted screen = new Scripted(self -> Threads.elsewhere(() -> {
            self.closeAgainWith(Scripted::callSuper);
            self.callSuper();
            return null;
        }));

        assertAccused("Scripted.close()", screen::close);
    }

    @Test
    void anotherThreadDoesNotAccuse() {
        Scripted screen = new Scripted(self -> {
            self.callSuper();
            Threads.elsewhere(() -> {
                assertAccused("Scripted.close()", () -> self.closeAgainWith(inner -> {}));
                return null;
            });
        });

        screen.close();
        assertThat(screen.closed).isOne();
    }

    @Test
    void objectsAreToldApartWithoutTheirOwnMethods() {
        class Hostile extends Scripted {
            Hostile(Consumer<Scripted> script) {
                super(script);
            }

            @Override
            public boolean equals(Object other) {
                throw new AssertionError();
            }

            @Override
            public int hashCode() {
                throw new AssertionError();
            }

            @Override
            public String toString() {
                throw new AssertionError();
            }
        }

        assertAccused("Scripted.close()", new Hostile(self -> new Hostile(Scripted::callSuper).close())::close);
    }

    @Test
    void aCallFromAConstructorIsJudged() {
        class Eager extends Popup {
            Eager() {
                close();
            }
        }

        assertAccused("Popup.close()", Eager::new);
    }

    @Test
    void objectsWhoseConstructorNeverRanAreJudged() throws CloneNotSupportedException {
        assertAccused("Popup.close()", Bypass.withoutConstructor(Popup.class)::close);
        assertAccused("Popup.close()", Bypass.reserialize(new Popup())::close);
        assertAccused("Popup.close()", new Popup().clone()::close);
    }

    @Tag("mockito")
    @Test
    void aSpyIsJudgedLikeItsClass() {
        Dialog dialog = spy(new Dialog());
        dialog.close();

        verify(dialog).close();
        assertThat(dialog.closed).isOne();
        assertAccused("Popup.close()", spy(new Popup())::close);
    }
}
