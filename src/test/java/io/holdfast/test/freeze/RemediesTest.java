package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.Freezable;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A refusal offers an annotation only where there is a field that lacks it and could have it. */
class RemediesTest {
    static class Plain {
        int count;
    }

    enum Mode implements Freezable {
        ONLY;

        int uses;
    }

    record Stamp(Date time) {}

    static class Holder implements Freezable {
        Object value;

        Holder(Object value) {
            this.value = value;
        }
    }

    static class Defended implements Freezable {
        @Defensive
        Object value = Map.entry("key", new Date());
    }

    @Test
    void theRootOfACopyIsNoField() {
        for (Object root : List.of(new Plain(), List.of(new Plain()), Map.entry("key", new Plain()))) {
            assertThatThrownBy(() -> Copies.frozen(root))
                    .hasMessageContaining("Make it Freezable, or list it in")
                    .hasMessageNotContaining("mark the field");
        }
        for (Object root : List.of(new Date(), new int[1], Mode.ONLY, Thread.currentThread())) {
            assertThatThrownBy(() -> Copies.frozen(root))
                    .hasMessageContaining("[cannot-")
                    .hasMessageNotContaining("the field");
        }
        assertThatThrownBy(() -> Copies.thawed(List.of(Thread.currentThread())))
                .hasMessageEndingWith("Use another type. [cannot-copy]");
    }

    @Test
    void aValueBelowAFieldIsOfferedThatFieldsAnnotations() {
        assertThatThrownBy(() -> Copies.frozen(List.of(new Holder(List.of(new Date())))))
                .hasMessageContainingAll("mark the field @Defensive", "mark the field @Shallow");
        assertThatThrownBy(() -> Copies.thawed(new Holder(List.of(Thread.currentThread()))))
                .hasMessageContaining("mark the field @Shallow");
    }

    @Test
    void defensiveIsNotOfferedWhereItIsSetOrWouldBeAMisuse() {
        for (Freezable root : List.of(new Defended(), new Holder(new Stamp(new Date())))) {
            assertThatThrownBy(root::freeze)
                    .hasMessageContaining("Use an immutable type, or mark the field @Shallow")
                    .hasMessageNotContaining("@Defensive");
        }
    }
}
