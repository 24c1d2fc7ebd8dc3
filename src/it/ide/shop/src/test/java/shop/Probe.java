package shop;

import io.holdfast.ViolationException;
import io.holdfast.field.WriteOnce;
import model.Order;

/** Prints which writes are refused. */
public class Probe {
    @WriteOnce
    int runs;

    public static void main(String[] arguments) {
        attempt("order", () -> new Order().renumber());
        attempt("till", () -> new Till().renumber(new Order()));
        attempt("config", () -> new Config().change());
        attempt("test", () -> new Probe().rerun());
        attempt("clerk", () -> new Clerk().annotate());
    }

    private void rerun() {
        runs = 1;
        runs = 2;
    }

    private static void attempt(String name, Runnable write) {
        try {
            write.run();
            System.out.println(name + " accepted");
        } catch (ViolationException e) {
            System.out.println(name + " refused");
        }
    }
}
