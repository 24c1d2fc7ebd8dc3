package com.example;

import io.holdfast.change.Deep;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.field.AccessorOnly;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Freezable;
import java.util.ArrayList;
import java.util.List;

/** Advice stands around the uses of these fields. */
public class Account implements Tracked, ObservableBean, Freezable {
    @WriteOnce
    private static String bank;

    @WriteOnce
    private String id;

    @Monotonic
    private long version;

    @AccessorOnly
    private double limit;

    @Deep
    private List<String> entries = new ArrayList<>();

    private boolean blocked;

    static {
        bank = "Mutual";
    }

    public void identify(String id) {
        if (id != null) {
            this.id = id;
        } else {
            blocked = true;
        }
    }

    public int book(String entry) {
        if (blocked) {
            return 0;
        }
        entries.add(entry);
        version++;
        return entries.size();
    }

    public double getLimit() {
        return limit;
    }

    public void setLimit(double limit) {
        this.limit = limit > 0 ? limit : 0;
    }

    public Runnable blocker() {
        return () -> blocked = true;
    }

    public String label() {
        return bank + " " + id + " " + version;
    }
}
