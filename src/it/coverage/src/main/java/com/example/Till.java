package com.example;

import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;
import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;
import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.List;

/** These bodies stay in their methods, between advice that runs first and advice that runs last. */
@Guarded
public class Till {
    private int cash;

    @Initializer
    public void open(int coins) {
        if (coins < 0) {
            return;
        }
        cash = coins;
    }

    @RequiresInit
    public int add(int amount) {
        if (amount > 0) {
            return cash += amount;
        }
        if (amount == 0) {
            return 0;
        }
        return -1;
    }

    public void take(int amount) {
        if (amount > cash) {
            throw new IllegalArgumentException();
        }
        cash -= amount;
    }

    @Reads
    public boolean isEmpty() {
        if (cash == 0) {
            return true;
        }
        return false;
    }

    @Reads
    public List<String> notes(String kind) {
        switch (kind) {
            case "large":
                return List.of("fifty");
            case "none":
                return null;
            default:
                return Collections.emptyList();
        }
    }

    public int read(String text) throws IOException {
        try (StringReader reader = new StringReader(text)) {
            return reader.read();
        } catch (IllegalStateException e) {
            return -2;
        } finally {
            cash++;
        }
    }

    public boolean accepts(String amount) {
        String digits = amount.strip();
        try {
            Integer.parseInt(digits);
            return true;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    public String receipt() {
        try {
            return "";
        } finally {
            cash--;
        }
    }

    public int count(int[] coins) {
        int sum = 0;
        for (int coin : coins) {
            synchronized (coins) {
                if (coin < 0) {
                    return sum;
                }
                sum += coin;
            }
        }
        return sum;
    }
}
