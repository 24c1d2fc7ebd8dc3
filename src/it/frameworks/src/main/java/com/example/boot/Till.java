package com.example.boot;

import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.freeze.Freezable;

public interface Till extends Freezable, ObservableBean, Tracked {
    void open(String cashier);

    void handOver(String cashier);

    void take(int cents);

    int total();

    String receipt();
}
