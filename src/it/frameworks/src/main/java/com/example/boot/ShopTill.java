package com.example.boot;

import io.holdfast.cache.Lazy;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;

@Guarded
public class ShopTill implements Till {
    @WriteOnce
    private String cashier;

    @Monotonic
    private int total;

    @Initializer
    @Override
    public void open(String cashier) {
        this.cashier = cashier;
    }

    @Override
    public void handOver(String cashier) {
        this.cashier = cashier;
    }

    @RequiresInit
    @Override
    public void take(int cents) {
        total += cents;
    }

    @Reads
    @Override
    public int total() {
        return total;
    }

    @Lazy
    @Override
    public String receipt() {
        return cashier + " " + total;
    }
}
