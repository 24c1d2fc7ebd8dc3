package io.holdfast.test.inherit;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.inherit.CallSuper;
import io.holdfast.inherit.SuperNotCalledException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random trees of calls over a few objects. Each call knows whether it made its own super call. */
class CallSuperPropertiesTest {
    static class Node {
        @CallSuper
        void visit(Walk walk, Call call) {
            walk.wander();
        }
    }

    static class Branch extends Node {
        @Override
        void visit(Walk walk, Call call) {
            walk.body(call, "Branch", () -> super.visit(walk, call));
        }
    }

    static class Leaf extends Branch {
        @Override
        void visit(Walk walk, Call call) {
            walk.body(call, "Leaf", () -> super.visit(walk, call));
        }
    }

    static class Call {
        String offender;
    }

    static class Walk {
        final List<Node> nodes = List.of(new Node(), new Branch(), new Leaf(), new Leaf());
        final Random random;
        int budget = 40;

        Walk(long seed) {
            random = new Random(seed);
        }

        void body(Call call, String name, Runnable superCall) {
            wander();
            int superCalls = random.nextInt(3);
            for (int i = 0; i < superCalls; i++) {
                superCall.run();
                wander();
            }
            if (superCalls == 0) {
                call.offender = name;
            }
        }

        void wander() {
            while (budget > 0 && random.nextInt(3) > 0) {
                budget--;
                Call call = new Call();
                try {
                    nodes.get(random.nextInt(nodes.size())).visit(this, call);
                    assertThat(call.offender).isNull();
                } catch (SuperNotCalledException e) {
                    assertThat(e).hasMessageStartingWith("CallSuperPropertiesTest." + call.offender + ".visit");
                }
            }
        }
    }

    @Property(tries = 200, seed = "7")
    void exactlyTheCallsThatLeftOutTheirOwnSuperCallAreAccused(@ForAll long seed) {
        new Walk(seed).wander();
    }
}
