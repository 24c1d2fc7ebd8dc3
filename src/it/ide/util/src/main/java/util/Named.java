package util;

public abstract class Named {
    public String name() {
        return "named";
    }
}
