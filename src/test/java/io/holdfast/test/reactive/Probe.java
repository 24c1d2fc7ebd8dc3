package io.holdfast.test.reactive;

import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Computes whatever a test gives it. */
@Reactive
class Probe implements ObservableBean {
    final Counter counter = new Counter();
    final Supplier<Object> question;

    Probe(Supplier<Object> question) {
        this.question = question;
    }

    @Derived
    @Computed
    Object getAnswer() {
        return counter.ran("answer", question.get());
    }

    List<Object> listen() {
        List<Object> heard = new ArrayList<>();
        addPropertyChangeListener("answer", event -> heard.add(event.getNewValue()));
        return heard;
    }
}
