package io.holdfast.weave.internal;

import io.holdfast.check.internal.CannotCheckException;
import io.holdfast.check.internal.ClassFile;
import io.holdfast.internal.model.Names;

/** The reasons why a class cannot be woven. Each names the class, the cause and the remedy. */
final class Failures {
    private Failures() {}

    static CannotCheckException methodTooLong(ClassFile file, String method) {
        return of(
                file,
                "with its rules, " + Names.method(nameOf(file), method) + " is too long. The JVM allows a method 64 KiB"
                        + " of code, and ajc allows a loop or a branch 32 KiB. Move part of it into another method.");
    }

    static CannotCheckException classTooLarge(ClassFile file) {
        return of(file, "with its rules, it has more than the 32,767 constants that ajc allows. Split the class.");
    }

    static CannotCheckException missing(ClassFile file, String missingClass) {
        return of(file, "it needs " + missingClass + ", which is not on the class path. Add the jar that has it.");
    }

    static CannotCheckException crash(ClassFile file, String cause) {
        String remedy = cause.contains("bad bytecode")
                ? "It does so where a protected field is used through a deeper subclass. Use the field through this."
                : "Move the code that uses Holdfast into a smaller class, and report this one to Holdfast.";
        return of(file, "ajc failed on it (" + cause + "). " + remedy);
    }

    static CannotCheckException spoilt(ClassFile file, String problem) {
        return of(
                file,
                "ajc " + problem + ". Move the code that uses Holdfast into a smaller class, and report this one to"
                        + " Holdfast.");
    }

    private static CannotCheckException of(ClassFile file, String reason) {
        return new CannotCheckException(nameOf(file) + " cannot be woven: " + reason);
    }

    private static String nameOf(ClassFile file) {
        return file.name().replace('/', '.');
    }
}
