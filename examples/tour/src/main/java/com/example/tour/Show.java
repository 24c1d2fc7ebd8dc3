package com.example.tour;

/** Prints the steps of the tour. A step that goes otherwise than it says ends the program. */
final class Show {
    private Show() {}

    static void heading(String title) {
        System.out.println();
        System.out.println("== " + title);
    }

    static void value(String what, Object value) {
        System.out.println(what + " -> " + value);
    }

    static void refused(String what, Class<? extends RuntimeException> expected, Runnable attempt) {
        try {
            attempt.run();
        } catch (RuntimeException e) {
            if (!expected.isInstance(e)) {
                throw e;
            }
            System.out.println(what + " -> " + e.getClass().getSimpleName());
            System.out.println("    " + e.getMessage());
            return;
        }
        throw new AssertionError(what + " was not refused");
    }
}
