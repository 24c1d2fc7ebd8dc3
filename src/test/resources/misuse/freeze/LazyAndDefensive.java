package freeze;

import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.LazyInit;
import io.holdfast.freeze.Mutable;
import io.holdfast.freeze.Shallow;

class LazyAndDefensive {
    static class Fixed implements Freezable {
        // expect(check, run): LazyAndDefensive.Fixed.name is @LazyInit, which has no effect on it: it is final, so no
        // getter can fill it. Remove final, or remove the annotation. [lazy-init-misplaced]
        @LazyInit
        final Object name = "";
    }

    static class Loose implements Freezable {
        // expect(check, run): LazyAndDefensive.Loose.name is @LazyInit, which has no effect on it: it is @Mutable, so
        // it
        // is never frozen. Remove @Mutable, or remove the annotation. [lazy-init-misplaced]
        @LazyInit
        @Mutable
        String name = "";
    }

    static class Plain {
        // expect(check, run): LazyAndDefensive.Plain.key is @Defensive, which has no effect on it: its class is never
        // frozen. Make the class Freezable or @Immutable, or remove the annotation. [defensive-misplaced]
        @Defensive
        byte[] key = {};
    }

    static class Shared implements Freezable {
        // expect(check, run): LazyAndDefensive.Shared.key is @Defensive, which has no effect on it: it is static, so it
        // is
        // never frozen. Remove static, or remove the annotation. [defensive-misplaced]
        @Defensive
        static byte[] key = {};
    }

    static class Both implements Freezable {
        // expect(check, run): LazyAndDefensive.Both.key is @Defensive, which has no effect on it: it is @Shallow, so
        // its
        // value is left alone. Remove @Shallow, or remove the annotation. [defensive-misplaced]
        @Defensive
        @Shallow
        byte[] key = {};
    }
}
