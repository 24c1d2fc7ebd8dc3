package io.holdfast.test.forward;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.ViolationException;
import io.holdfast.forward.Forwardable;
import io.holdfast.forward.Forwarding;
import io.holdfast.test.support.Threads;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ChainTest {
    private static final int SIZE = 8;

    static final class Node implements Forwardable {
        final int id;

        Node(int id) {
            this.id = id;
        }
    }

    @Test
    void aVeryLongChainResolvesFromEveryLink() {
        List<Node> nodes = nodes(200_000);
        for (int i = 1; i < nodes.size(); i++) {
            nodes.get(i - 1).forwardTo(nodes.get(i));
        }

        assertThat(nodes.stream().mapToInt(node -> node.id).distinct()).containsExactly(199_999);
    }

    @Test
    void ofRacingCallsThatWouldCloseARingExactlyOneIsRefused() {
        for (int threads = 2; threads <= 4; threads++) {
            int size = threads;
            List<List<Node>> rings =
                    IntStream.range(0, 2_000).mapToObj(ring -> nodes(size)).toList();

            List<Long> refused = Threads.race(
                    size,
                    i -> rings.stream()
                            .filter(ring -> !succeeds(() -> ring.get(i).forwardTo(ring.get((i + 1) % size))))
                            .count());

            assertThat(refused.stream().mapToLong(Long::longValue).sum()).isEqualTo(rings.size());
            assertThat(rings)
                    .allMatch(ring ->
                            ring.stream().map(Forwarding::resolve).distinct().count() == 1);
        }
    }

    @Test
    void racingMergesOfOneObjectAreAllKept() {
        List<List<Node>> groups =
                IntStream.range(0, 2_000).mapToObj(i -> nodes(4)).toList();

        Threads.race(3, i -> {
            groups.forEach(group -> group.get(3).forwardTo(group.get(i)));
            return i;
        });

        assertThat(groups)
                .allMatch(group ->
                        group.stream().map(Forwarding::resolve).distinct().count() == 1);
    }

    /** A step is a pair of indexes, and a second index of SIZE stands for invalidate(). */
    @Property(seed = "5", tries = 300)
    void behavesAsAPlainTableOfSurvivors(
            @ForAll @Size(max = 20) List<@IntRange(max = SIZE * (SIZE + 1) - 1) Integer> steps) {
        List<Node> nodes = nodes(SIZE);
        int[] survivor = IntStream.range(0, SIZE).toArray();
        for (int step : steps) {
            int from = step % SIZE;
            int to = step / SIZE;
            int old = survivor[from];
            int next = to == SIZE ? -1 : survivor[to];
            boolean allowed = to == SIZE || (old >= 0 && next >= 0 && from != to && next != from);

            assertThat(succeeds(
                            to == SIZE
                                    ? nodes.get(from)::invalidate
                                    : () -> nodes.get(from).forwardTo(nodes.get(to))))
                    .isEqualTo(allowed);

            for (int i = 0; i < SIZE; i++) {
                survivor[i] = allowed && survivor[i] == old ? next : survivor[i];
                assertThat(Forwarding.isValid(nodes.get(i)) ? nodes.get(i).id : -1)
                        .isEqualTo(survivor[i]);
            }
        }
    }

    private static List<Node> nodes(int count) {
        return IntStream.range(0, count).mapToObj(Node::new).toList();
    }

    private static boolean succeeds(Runnable merge) {
        try {
            merge.run();
            return true;
        } catch (ViolationException refused) {
            return false;
        }
    }
}
