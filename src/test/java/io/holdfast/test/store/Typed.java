package io.holdfast.test.store;

import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.Arrays;
import java.util.List;

/** A field of each type that can be kept as text. */
final class Typed {
    enum Level {
        INFO,
        FINE {
            @Override
            public String toString() {
                return "Fine print";
            }
        },
        Mb,
        MB
    }

    @Stored
    boolean flag;

    @Stored
    char letter;

    @Stored
    byte tiny;

    @Stored
    short small;

    @Stored
    int count = 7;

    @Stored
    long big;

    @Stored
    float ratio;

    @Stored
    double amount;

    @Stored
    Integer boxed;

    @Stored
    Level level;

    @Stored
    String text = "default";

    @Store
    private final PropertyStore store;

    Typed(PropertyStore store) {
        this.store = store;
    }

    Object read(String name) {
        return switch (name) {
            case "flag" -> (Object) flag;
            case "letter" -> (Object) letter;
            case "tiny" -> (Object) tiny;
            case "small" -> (Object) small;
            case "count" -> (Object) count;
            case "big" -> (Object) big;
            case "ratio" -> (Object) ratio;
            case "amount" -> (Object) amount;
            case "boxed" -> boxed;
            case "level" -> level;
            case "text" -> text;
            default -> throw new IllegalArgumentException(name);
        };
    }

    List<Object> all() {
        return Arrays.asList(flag, letter, tiny, small, count, big, ratio, amount, boxed, level, text);
    }
}
