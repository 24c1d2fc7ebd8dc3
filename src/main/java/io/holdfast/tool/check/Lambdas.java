package io.holdfast.tool.check;

import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.tool.Report;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.FieldRules;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Finds the lambdas and method references that implement a method with a rule. The JVM makes their class, unwoven. */
final class Lambdas {
    static final Rule NOT_WOVEN = new Rule(
            "lambda-not-woven",
            "%s has a rule that is woven into its implementations, and a lambda or method reference cannot be woven."
                    + " Implement the interface with a class, which may be anonymous.");

    private Lambdas() {}

    static void check(ClassCode code, FieldRules fieldRules, Report report) {
        code.forEachInstruction((instruction, line) -> {
            if (instruction instanceof InvokeDynamicInsnNode lambda && ClassCode.makesLambda(lambda)) {
                check(code.type(), lambda, line, fieldRules, report);
            }
        });
    }

    private static void check(
            BytecodeType user, InvokeDynamicInsnNode lambda, int line, FieldRules fieldRules, Report report) {
        String name = Type.getReturnType(lambda.desc).getClassName();
        TypeModel type = name.startsWith("java.") ? null : user.types().find(name);
        if (type == null) {
            return;
        }
        type.hierarchy().stream()
                .flatMap(ancestor -> ancestor.methods().stream())
                .filter(method -> method.name().equals(lambda.name) && isOpenIn(type, method))
                .filter(method ->
                        fieldRules.rulesOf(type).stream().anyMatch(rules -> rules.bindsImplementation(method, type)))
                .findFirst()
                .ifPresent(method -> report.finding(user, line, NOT_WOVEN.message(method)));
    }

    private static boolean isOpenIn(TypeModel type, MethodModel method) {
        return method.isAbstract() && type.implementationOf(method).isAbstract();
    }
}
