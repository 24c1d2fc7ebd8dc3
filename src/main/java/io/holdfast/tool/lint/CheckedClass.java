package io.holdfast.tool.lint;

import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.CompiledCode;
import io.holdfast.tool.code.FieldRules;
import io.holdfast.tool.code.FieldUse;
import io.holdfast.tool.code.Lines;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What a {@link Lint} is given: one class, seen in several ways.
 *
 * @param code the class file as it is now, with its advice
 * @param compiled the code as the compiler left it, which is the easier one to follow
 * @param uses each read and write of a field in the class
 * @param lines finds the source line of a declaration
 * @param fieldRules finds the field that an instruction uses, if a feature has a say in it
 * @param ownClasses all the classes that this run checks, apart from those in libraries. A class whose lint asks for
 *     them is checked in every run of the weaver, since a change in any of them may matter to it.
 */
public record CheckedClass(
        ClassCode code,
        CompiledCode compiled,
        List<FieldUse> uses,
        Lines lines,
        FieldRules fieldRules,
        Supplier<Set<BytecodeType>> ownClasses) {
    /** The class's declarations. */
    public BytecodeType type() {
        return code.type();
    }

    /** Tells whether a person wrote the class, and it or a supertype mentions a feature. */
    public boolean usesFeatures() {
        return !type().isGenerated() && !fieldRules.rulesOf(type()).isEmpty();
    }
}
