package com.example.orderform;

import io.holdfast.change.Deep;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import java.util.ArrayList;
import java.util.List;

/** No code here updates a total, fires an event or remembers an old value. */
@Reactive
final class OrderForm implements Tracked, ObservableBean {
    @Deep
    final List<Line> lines = new ArrayList<>();

    @Deep
    final Address address = new Address();

    @Computed
    int subtotal() {
        return lines.stream().mapToInt(Line::total).sum();
    }

    @Computed
    int shipping() {
        if (address.isAbroad()) {
            return 900;
        }
        return subtotal() >= 3000 ? 0 : 400;
    }

    @Derived
    @Computed
    int getTotal() {
        return subtotal() + shipping();
    }
}
