package shop;

import io.holdfast.freeze.Freezable;

public class Config implements Freezable {
    int port;

    public void change() {
        freeze();
        port = 80;
    }
}
