package io.holdfast.test.inherit;

import static io.holdfast.test.inherit.CallSuperTest.assertAccused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.inherit.CallSuper;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which super calls are required of which methods, in each shape that a hierarchy can have. */
class CallSuperShapesTest {
    static class Handler<T> {
        @CallSuper
        Object handle(T event) {
            return event;
        }
    }

    static class TextHandler<S extends CharSequence> extends Handler<S> {
        @Override
        String handle(S event) {
            return event.length() == 0 ? "" : "<" + super.handle(event) + ">";
        }
    }

    static class StringHandler extends TextHandler<String> {
        @Override
        String handle(String event) {
            return event.isBlank() && !event.isEmpty() ? event : super.handle(event);
        }
    }

    interface Audited {
        @CallSuper
        default String audit(boolean obey) {
            return "audited";
        }
    }

    interface Left extends Audited {
        @Override
        default String audit(boolean obey) {
            return obey ? "left " + Audited.super.audit(true) : "";
        }
    }

    interface Right extends Audited {
        @Override
        default String audit(boolean obey) {
            return "right " + Audited.super.audit(obey);
        }
    }

    record Receipt(int total) implements Audited {
        @Override
        public String audit(boolean obey) {
            return obey ? Audited.super.audit(true) : "";
        }
    }

    enum Tax {
        FLAT {
            @Override
            int rate(boolean obey) {
                return obey ? super.rate(true) + 1 : 0;
            }
        };

        @CallSuper
        int rate(boolean obey) {
            return 19;
        }
    }

    @Test
    void genericAndCovariantOverridesCountThroughTheirBridges() {
        Handler<String> handler = new StringHandler();

        assertThat(handler.handle("a")).isEqualTo("<a>");
        assertAccused("StringHandler.handle(String)", () -> handler.handle(" "));
        assertAccused("TextHandler.handle(CharSequence)", () -> handler.handle(""));
    }

    @Test
    void aDefaultMethodBindsInterfacesRecordsAndDistantClasses() {
        class Plain implements Audited {}
        class Distant extends Plain {
            @Override
            public String audit(boolean obey) {
                return obey ? super.audit(true) : "";
            }
        }

        for (Audited audited : List.of(new Left() {}, new Receipt(1), new Distant())) {
            assertThat(audited.audit(true)).endsWith("audited");
            assertAccused("audit(boolean)", () -> audited.audit(false));
        }
    }

    @Test
    void aLambdaRunsTheChainOfItsInterface() {
        interface Task extends Left, Runnable {}
        Task task = () -> {};

        assertThat(task.audit(true)).isEqualTo("left audited");
        assertAccused("Left.audit(boolean)", () -> task.audit(false));
    }

    @Test
    void aDiamondMustCallBothSides() {
        class Both implements Left, Right {
            boolean left = true;

            @Override
            public String audit(boolean right) {
                return (left ? Left.super.audit(true) : "") + (right ? ", " + Right.super.audit(true) : "");
            }
        }
        Both both = new Both();

        assertThat(both.audit(true)).isEqualTo("left audited, right audited");
        assertThatThrownBy(() -> both.audit(false)).hasMessageContaining("without calling CallSuperShapesTest.Right");
        both.left = false;
        assertThatThrownBy(() -> both.audit(true)).hasMessageContaining("without calling CallSuperShapesTest.Left");
    }

    @Test
    void aSuperMethodWithNoRuleIsNotRequiredBesideOneThatHasIt() {
        class Unrelated {
            public String audit(boolean obey) {
                return "unrelated";
            }
        }
        class Joined extends Unrelated implements Audited {
            @Override
            public String audit(boolean obey) {
                return obey ? Audited.super.audit(true) : super.audit(false);
            }
        }

        assertThat(new Joined().audit(true)).isEqualTo("audited");
        assertAccused("Joined.audit(boolean)", () -> new Joined().audit(false));
    }

    @Test
    void anEnumConstantWithABodyIsASubclass() {
        assertThat(Tax.FLAT.rate(true)).isEqualTo(20);
        assertAccused("rate(boolean)", () -> Tax.FLAT.rate(false));
    }

    @Test
    void anAbstractRedeclarationLeavesNothingToCallButTheRuleGoesOnBelow() {
        abstract class Reset extends Handler<String> {
            @Override
            abstract Object handle(String event);
        }
        class Fresh extends Reset {
            @Override
            Object handle(String event) {
                return "fresh";
            }
        }
        class Below extends Fresh {
            @Override
            Object handle(String event) {
                return "below";
            }
        }

        assertThat(new Fresh().handle("a")).isEqualTo("fresh");
        assertAccused("Below.handle(String)", () -> new Below().handle("a"));
    }

    @Test
    void aDefaultMethodThatNoSuperCallCanReachIsNotRequired() {
        abstract class Unrelated {
            public abstract String audit(boolean obey);
        }
        abstract class Hiding extends Unrelated implements Audited {}
        class Leaf extends Hiding {
            @Override
            public String audit(boolean obey) {
                return "leaf";
            }
        }

        assertThat(new Leaf().audit(false)).isEqualTo("leaf");
    }

    @Test
    void theRuleStartsAtTheAnnotatedOverride() {
        class Named {
            @CallSuper
            @Override
            public String toString() {
                return "named";
            }
        }
        class Renamed extends Named {
            @Override
            public String toString() {
                return "renamed";
            }
        }

        assertThat(new Named()).hasToString("named");
        assertAccused("Renamed.toString()", new Renamed()::toString);
    }

    @Test
    void aSuperMethodMayCallItselfVirtually() {
        class Countdown {
            @CallSuper
            int count(int from) {
                return from == 0 ? 0 : 1 + count(from - 1);
            }
        }
        class Skipping extends Countdown {
            @Override
            int count(int from) {
                return from == 5 ? 0 : super.count(from);
            }
        }

        assertThat(new Skipping().count(4)).isEqualTo(4);
        assertAccused("Skipping.count(int)", () -> new Skipping().count(7));
    }
}
