package io.holdfast.tool.rewrite;

import io.holdfast.internal.model.Names;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.ClassFile;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/** The reasons why a class cannot be woven. Each names the class, the cause and the remedy. */
public final class Failures {
    private Failures() {}

    public static ToolException methodTooLong(ClassFile file, String method) {
        return of(
                file,
                "with its rules, " + Names.method(nameOf(file), method) + " is too long. The JVM allows a method 64 KiB"
                        + " of code, and ajc allows a loop or a branch 32 KiB. Move part of it into another method.");
    }

    public static ToolException classTooLarge(ClassFile file) {
        return of(file, "with its rules, it has more than the 32,767 constants that ajc allows. Split the class.");
    }

    /** The same failure with ASM's exception as its cause, by which {@link #isSizeLimit} recognizes it. */
    public static ToolException methodTooLong(ClassFile file, MethodTooLargeException cause) {
        return because(cause, methodTooLong(file, cause.getMethodName()));
    }

    public static ToolException classTooLarge(ClassFile file, ClassTooLargeException cause) {
        return because(cause, classTooLarge(file));
    }

    /** Tells whether ASM could not write a method or a class because of its size. */
    public static boolean isSizeLimit(RuntimeException failure) {
        return failure.getCause() instanceof MethodTooLargeException
                || failure.getCause() instanceof ClassTooLargeException;
    }

    public static String withoutShortcuts(ClassFile file) {
        return nameOf(file) + " is too large for the weaver's shortcuts, so it is woven without them. Its rules hold,"
                + " at the speed of plain ajc. Split the class to make it faster.";
    }

    public static ToolException faultInShortcuts(ClassFile file, RuntimeException cause) {
        return because(
                cause,
                of(
                        file,
                        "the weaver's shortcuts failed on it (" + cause + "). This is a fault of Holdfast, so"
                                + " please report it. Until it is mended, weave with aspectj-maven-plugin or ajc."));
    }

    public static ToolException missing(ClassFile file, String missingClass) {
        return of(file, "it needs " + missingClass + ", which is not on the class path. Add the jar that has it.");
    }

    public static ToolException crash(ClassFile file, String cause) {
        String remedy = cause.contains("bad bytecode")
                ? "It does so where a protected field is used through a deeper subclass. Use the field through this."
                : "Move the code that uses Holdfast into a smaller class, and report this one to Holdfast.";
        return of(file, "ajc failed on it (" + cause + "). " + remedy);
    }

    static ToolException spoilt(ClassFile file, String problem) {
        return of(
                file,
                "ajc " + problem + ". Move the code that uses Holdfast into a smaller class, and report this one to"
                        + " Holdfast.");
    }

    private static ToolException of(ClassFile file, String reason) {
        return new ToolException(nameOf(file) + " cannot be woven: " + reason);
    }

    private static ToolException because(RuntimeException cause, ToolException failure) {
        failure.initCause(cause);
        return failure;
    }

    private static String nameOf(ClassFile file) {
        return file.name().replace('/', '.');
    }
}
