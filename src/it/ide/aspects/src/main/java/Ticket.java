import io.holdfast.ViolationException;
import io.holdfast.field.WriteOnce;

public class Ticket {
    @WriteOnce
    int seat;

    String describe() {
        try {
            seat = 1;
            seat = 2;
            return "accepted";
        } catch (ViolationException e) {
            return "refused";
        }
    }

    public static void main(String[] arguments) {
        System.out.println(new Ticket().describe());
    }
}
