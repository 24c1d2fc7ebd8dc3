package com.example.tour;

import java.lang.reflect.InvocationTargetException;

/** Runs the named parts of the tour, and goes on after one that fails. */
public final class EachPart {
    private EachPart() {}

    public static void main(String[] parts) throws ReflectiveOperationException {
        for (String part : parts) {
            try {
                Class.forName("com.example.tour." + part)
                        .getDeclaredMethod("run")
                        .invoke(null);
            } catch (InvocationTargetException e) {
                System.out.println("FAILED " + part + ": " + e.getCause());
            }
        }
    }
}
