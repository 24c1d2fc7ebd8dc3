package io.holdfast.tool.check;

import io.holdfast.call.internal.InterceptRules;
import io.holdfast.internal.WeavingFormat;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.verify.OutdatedWeaving;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.FieldUse;
import io.holdfast.tool.code.Lines;
import io.holdfast.tool.code.Types;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the woven classes whose advice was made for another version of a library. */
final class ChangedLibraries {
    private ChangedLibraries() {}

    /** Reports a class that is being checked, at the line of each outdated use. */
    static void check(ClassCode code, List<FieldUse> uses, Lines lines, Report report) {
        BytecodeType type = code.type();
        judge(type, message -> report.finding(type, lines.of(type), message), field -> {
            int line = uses.stream()
                    .filter(use -> use.instruction().name.equals(field.name()))
                    .mapToInt(FieldUse::line)
                    .min()
                    .orElse(lines.of(type));
            report.finding(type, line, OutdatedWeaving.messageFor(type.name(), field));
        });
    }

    /** Gives the messages for a class on the class path. */
    static void checkUsed(BytecodeType type, Consumer<String> report) {
        judge(type, report, field -> report.accept(OutdatedWeaving.messageFor(type.name(), field)));
    }

    private static void judge(BytecodeType type, Consumer<String> ofType, Consumer<FieldModel> ofField) {
        ClassFile file = type.file();
        // A class without Holdfast's advice, or in another format, has a finding that says so.
        if (!file.mentionsHoldfast()
                || !WovenFile.isWoven(file)
                || StaleWeaving.formatOf(type) != WeavingFormat.CURRENT
                || whole(type.name(), type.types()) == null) {
            return;
        }
        String message = OutdatedWeaving.ofInheritance(type);
        if (message != null) {
            ofType.accept(message);
            return;
        }
        OutdatedWeaving.ofFields(type, type.fieldUses(), name -> whole(name, type.types()))
                .forEach(ofField);
        // No mark covers a private or static method whose own annotation has gained an interceptor.
        type.methods().stream()
                .filter(method -> !method.isVirtual() && InterceptRules.needsAdvice(method))
                .filter(method -> !ClassCode.hasMovedBody(file, method))
                .forEach(method -> ofType.accept(OutdatedWeaving.messageFor(method)));
    }

    /** Gives null if the class or a supertype is missing, since every feature of that would seem to be gone. */
    private static @Nullable BytecodeType whole(String name, Types types) {
        return types.isComplete(name) ? types.find(name) : null;
    }
}
