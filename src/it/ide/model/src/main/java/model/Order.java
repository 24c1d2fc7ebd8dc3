package model;

import io.holdfast.field.WriteOnce;
import util.Named;

public class Order extends Named {
    @WriteOnce
    public long id;

    public void renumber() {
        id = 1;
        id = 2;
    }
}
