package com.example.shop;

import com.example.plain.Greeter;
import com.example.tour.Tour;
import java.util.concurrent.Callable;

/** The tour, and then the uses that depend on a name or a member which no code mentions. */
public final class Main {
    public static Object greeter = new Greeter();

    private Main() {}

    public static void main(String[] arguments) {
        Tour.main(arguments);
        show("a plain class", () -> ((Greeter) greeter).greetByName("Ada"));
        Calls.run();
        Data.run();
        Graphs.run();
        Members.run();
    }

    /** Prints a result, or what was thrown in its place. */
    static void show(String what, Callable<?> step) {
        Object outcome;
        try {
            outcome = step.call();
        } catch (Exception | LinkageError thrown) {
            outcome = thrown;
        }
        System.out.println(what + ": " + outcome);
    }
}
