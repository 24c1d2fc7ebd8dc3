package io.holdfast.tool.check;

import io.holdfast.inherit.CallSuper;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Inheritance;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.Features;
import io.holdfast.tool.Report;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.Lines;
import java.util.stream.Stream;

/**
 * Finds an override that cuts off one of Holdfast's commands, such as {@code freeze()}.
 *
 * <p>An override may well return early or hand the call to a lambda, so a super call anywhere in its class will do.
 */
final class ApiOverrides {
    static final Rule CUT_OFF = new Rule(
            "default-not-called",
            "%s never calls %s.%s, so calling it does not reach Holdfast. Make that call, or rename the method.");

    private ApiOverrides() {}

    static void check(ClassCode code, Lines lines, Report report) {
        BytecodeType type = code.type();
        for (MethodModel method : type.methods()) {
            if (!method.hasBody() || !method.returnType().equals("void")) {
                continue;
            }
            for (MethodModel parent : method.superMethods()) {
                TypeModel through = needsCall(parent) ? Inheritance.supertypeThatRuns(parent, type) : null;
                if (through != null && !code.anyCall(call -> SuperCalls.isCallTo(parent, call, type))) {
                    String receiver = through.isInterface() ? through + ".super" : "super";
                    report.finding(type, lines.of(method), CUT_OFF.message(method, receiver, parent.name()));
                }
            }
        }
    }

    private static boolean needsCall(MethodModel parent) {
        AnnotationModel callSuper = parent.inherited(CallSuper.class);
        return !parent.isAbstract()
                && !(callSuper != null && callSuper.flag("auto"))
                && Stream.concat(Stream.of(parent), parent.overridden().stream())
                        .anyMatch(method -> Features.isApi(method.owner()) && !method.isAbstract());
    }
}
