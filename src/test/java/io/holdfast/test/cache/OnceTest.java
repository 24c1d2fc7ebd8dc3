package io.holdfast.test.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.cache.Caches;
import io.holdfast.cache.Once;
import io.holdfast.test.support.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class OnceTest {
    static class Client implements Function<String, String> {
        final List<Object> log = new ArrayList<>();
        final Gate gate = new Gate();

        @Once
        static Object instance(String url, int... ports) {
            return url + ports[0];
        }

        @Once
        void connect(int port) {
            if (port < 0) {
                throw new IllegalArgumentException();
            }
            log.add(port);
        }

        @Once
        void connect(String host) {
            log.add(host);
        }

        @Once
        void warmUp() {
            gate.pass();
            log.add("warm");
        }

        @Once
        void countDown(int from) {
            countDown(from - 1);
        }

        @Once
        @Override
        public String apply(String text) {
            return text;
        }
    }

    private final Client client = new Client();

    @Test
    void theFirstCallsArgumentsWin() {
        assertThat(Client.instance("first", 1)).isEqualTo("first1").isSameAs(Client.instance("second", 2));
    }

    @Test
    void aVoidMethodRunsOnceAndEachOverloadCountsAlone() {
        client.connect(1);
        client.connect(2);
        client.connect("a");
        client.connect("b");

        assertThat(client.log).containsExactly(1, "a");
    }

    @Test
    void aCallThatThrowsDoesNotCount() {
        assertThatThrownBy(() -> client.connect(-1)).isInstanceOf(IllegalArgumentException.class);

        client.connect(2);

        assertThat(client.log).containsExactly(2);
    }

    @Test
    void aCallThroughABridgeIsTheSameCall() {
        Function<String, String> function = client;

        assertThat(function.apply("first")).isEqualTo("first");
        assertThat(client.apply("second")).isEqualTo("first");
    }

    @Test
    void aSecondCallerOfAVoidMethodWaitsUntilItHasRun() {
        client.gate.startAndHold(() -> warmedUpLog());
        Future<List<Object>> second = Gate.startWaiter(() -> warmedUpLog());

        client.gate.open();

        assertThat(Threads.join(second)).containsExactly("warm");
    }

    @Test
    void recursionIsRefusedWhateverTheArguments() {
        assertThatThrownBy(() -> client.countDown(3)).isInstanceOf(ViolationException.class);
    }

    @Test
    void invalidationNeverMakesItRunAgain() {
        client.connect(1);

        Caches.invalidate(client);
        assertThatThrownBy(() -> Caches.invalidate(client, "connect")).hasMessageEndingWith("[cache-unknown]");

        client.connect(2);
        assertThat(client.log).containsExactly(1);
    }

    private List<Object> warmedUpLog() {
        client.warmUp();
        return List.copyOf(client.log);
    }
}
