package com.example.plain;

/** Uses no feature, so it is renamed, and loses what nobody calls. */
public class Greeter {
    private int greeted;

    public String greetByName(String name) {
        return "hello " + name + " " + ++greeted;
    }

    public void neverCalled() {
        greeted = 0;
    }
}
