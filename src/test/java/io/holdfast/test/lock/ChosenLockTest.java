package io.holdfast.test.lock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;
import io.holdfast.lock.Unguarded;
import io.holdfast.lock.Writes;
import io.holdfast.test.support.Threads;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

/** {@code @Writes}, {@code @Unguarded}, and the set-up of a clone. */
class ChosenLockTest {
    interface Named {
        @Unguarded
        default String name() {
            return "node";
        }
    }

    @Guarded
    static class Node implements Named, Cloneable {
        private final BlockingQueue<String> letters = new LinkedBlockingQueue<>();
        private Node next;
        private String label = "first";

        @Writes
        private boolean link(Node node) {
            next = node;
            return true;
        }

        void prependTo(Node other) {
            other.link(this);
        }

        Callable<Boolean> unlinker() {
            return () -> link(null);
        }

        @Reads
        Node next() {
            return next;
        }

        @Reads
        void linkWhileReading() {
            link(this);
        }

        void label(String text) {
            label = text;
        }

        @Reads
        String label() {
            return label;
        }

        void put(String letter) {
            letters.add(letter);
        }

        @Unguarded
        String take() throws InterruptedException {
            return letters.take();
        }

        @Unguarded
        int size() {
            return letters.size();
        }

        @Unguarded
        void unlinkWithoutLock() {
            next = null;
        }

        @Reads
        @Override
        public Node clone() throws CloneNotSupportedException {
            Node copy = (Node) super.clone();
            copy.label(label + "'s copy");
            beforeLastStep(copy);
            copy.next = this;
            return copy;
        }

        @Reads
        void beforeLastStep(Node copy) {
            copy.label();
        }
    }

    private final Node node = new Node();

    @Test
    void aPrivateWriterTakesTheLockForAPeerAndForACallback() {
        Node first = new Node();
        node.next();

        first.prependTo(node);

        assertThat(node.next()).isSameAs(first);
        Held.assertExclusive(node, node.unlinker());
        assertThat(node.next()).isNull();
    }

    @Test
    void aReaderMayNotCallAPrivateWriter() {
        assertThatThrownBy(node::linkWhileReading)
                .hasMessageStartingWith("ChosenLockTest.Node.link(ChosenLockTest.Node) needs the lock");
    }

    @Test
    void anExemptMethodTakesNoLockWhetherDeclaredOrInherited() {
        Future<String> taken = Threads.start(node::take);
        node.put("a");

        assertThat(Threads.join(taken)).isEqualTo("a");
        Held.assertFree(node, node::size);
        Held.assertFree(node, node::name);
    }

    @Test
    void anExemptMethodStillMayNotWrite() {
        node.link(node);

        assertThatThrownBy(node::unlinkWithoutLock).hasMessageContaining("Node.next is written without the lock");
        assertThat(node.next()).isSameAs(node);
    }

    @Test
    void anOverrideOfAnExemptMethodTakesTheLock() {
        Node heir = new Node() {
            @Override
            int size() {
                return 0;
            }
        };

        Held.assertExclusive(heir, heir::size);
    }

    @Test
    void aCloneMayCallItsCopysMethodsAndThenWriteItsFields() throws Exception {
        Node copy = node.clone();

        assertThat(copy.label()).isEqualTo("first's copy");
        assertThat(copy.next()).isSameAs(node);
        assertThatThrownBy(copy::unlinkWithoutLock).isInstanceOf(ViolationException.class);
        assertThatThrownBy(node::unlinkWithoutLock).isInstanceOf(ViolationException.class);
    }

    @Test
    void aCopyThatAnotherThreadHasUsedIsNoLongerBeingSetUp() {
        Node leaking = new Node() {
            @Reads
            @Override
            void beforeLastStep(Node copy) {
                Threads.elsewhere(copy::label);
            }
        };

        assertThatThrownBy(leaking::clone).hasMessageContaining("Node.next is written without the lock");
    }
}
