package io.holdfast.test.reactive;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.call.Redirect;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.Freezable;
import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An input counts also where Holdfast reads it in the user's place. */
class IndirectReadsTest {
    @Reactive
    static class Shop {
        boolean closed;
    }

    static class Till extends Shop {
        private boolean sale;

        boolean isOnSale() {
            return sale;
        }

        @Redirect(when = "sale", to = "low")
        int byField() {
            return 20;
        }

        @Redirect(when = "isOnSale", to = "low")
        int byMethod() {
            return 20;
        }

        @Redirect(when = "closed", to = "low")
        int byInheritedField() {
            return 20;
        }

        @Computed
        @Redirect(when = "sale", to = "low")
        int computed() {
            return 20;
        }

        int low() {
            return 10;
        }
    }

    @Test
    void theConditionOfARedirect() {
        Till till = new Till();
        List<List<Object>> heard = Stream.of(
                        new Probe(till::byField),
                        new Probe(till::byMethod),
                        new Probe(till::byInheritedField),
                        new Probe(till::computed))
                .map(Probe::listen)
                .toList();

        for (boolean on : List.of(true, false)) {
            till.sale = on;
            till.closed = on;
        }

        assertThat(heard).containsOnly(List.of(10, 20));
    }

    @Reactive
    static class Part implements Freezable {
        int size;
        List<Part> parts = new ArrayList<>();

        @Defensive
        Date date = new Date(0);

        @Override
        public String toString() {
            return size + ":" + date.getTime() + parts;
        }
    }

    static Stream<UnaryOperator<Object>> copies() {
        return Stream.of(Copies::frozen, Copies::thawed);
    }

    @ParameterizedTest
    @MethodSource("copies")
    void allThatACopyIsMadeOf(UnaryOperator<Object> copy) {
        Part root = new Part();
        Part child = new Part();
        Probe whole = new Probe(() -> copy.apply(root));
        Probe list = new Probe(() -> copy.apply(root.parts));
        List<Runnable> changes = List.of(
                () -> root.size = 1,
                () -> root.parts.add(child),
                () -> child.size = 2,
                () -> child.date = new Date(3),
                () -> child.parts = List.of(new Part()),
                () -> root.parts.clear());

        for (Runnable change : changes) {
            assertThat(whole.getAnswer()).isSameAs(whole.getAnswer());
            assertThat(list.getAnswer()).isSameAs(list.getAnswer());
            change.run();
            assertThat(whole.getAnswer()).hasToString(root.toString());
            assertThat(list.getAnswer()).hasToString(root.parts.toString());
        }
    }

    @Reactive
    static class Scale implements GetHook {
        public int weight = 1;
        int tare;

        @Override
        public Object aroundGet(PropertyRead read) {
            return (int) read.proceed() - tare;
        }
    }

    @Test
    void aFieldBehindAHookAndWhatTheHookReads() {
        Scale scale = new Scale();
        List<Object> heard = new Probe(() -> scale.weight).listen();

        scale.weight = 5;
        scale.tare = 2;

        assertThat(heard).containsExactly(5, 3);
    }

    record Pair(Part part, List<Part> parts) {}

    @Test
    void whatTheGeneratedMethodsOfARecordReach() {
        Part first = new Part();
        Part second = new Part();
        Pair pair = new Pair(first, second.parts);
        Probe text = new Probe(pair::toString);
        text.getAnswer();

        first.size = 1;
        assertThat(text.getAnswer()).isEqualTo("Pair[part=1:0[], parts=[]]");
        second.parts.add(first);
        assertThat(text.getAnswer()).isEqualTo("Pair[part=1:0[], parts=[1:0[]]]");
    }
}
