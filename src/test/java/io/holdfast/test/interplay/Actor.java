package io.holdfast.test.interplay;

/** The steps of a script. The woven class and the reference model each take them, and must say and log the same. */
interface Actor {
    int get(String property);

    void set(String property, int value);

    void open();

    void freeze();

    void invalidateCaches();

    void writeWhileReading();

    /** Forwards to a new object, and listens to that one. */
    void forward();

    String changes();

    void reject();

    void accept();
}
