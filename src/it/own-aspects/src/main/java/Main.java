import io.holdfast.field.WriteOnce;
import java.util.ArrayList;
import java.util.List;

public final class Main {
    private Main() {}

    /** ajc takes this overload for an override. */
    static class Basket<T> extends ArrayList<T> {
        private static final long serialVersionUID = 1;

        @WriteOnce
        String owner;

        public boolean add(List<T> items) {
            return addAll(items);
        }

        String describe() {
            return toString();
        }
    }

    public static void main(String[] arguments) {
        Basket<Object> basket = new Basket<>();
        basket.add((Object) List.of("tea"));
        System.out.println(basket.describe());
    }
}
