package old;

import io.holdfast.field.WriteOnce;
import java.io.Serializable;

public class Account implements Serializable {
    @WriteOnce
    public String id;

    public int balance;
}
