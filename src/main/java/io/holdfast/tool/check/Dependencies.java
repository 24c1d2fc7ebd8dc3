package io.holdfast.tool.check;

import io.holdfast.internal.rule.CoreRules;
import io.holdfast.internal.rule.Features;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds the unwoven classes on the class path that checked code calls, such as those of a module without the plugins. */
final class Dependencies {
    private final Set<String> judged = new HashSet<>();
    private final Report report;
    private final StaleWeaving stale;

    /** The classes that are being checked get findings of their own. */
    Dependencies(List<BytecodeType> checked, Report report) {
        checked.forEach(type -> judged.add(type.name()));
        this.report = report;
        this.stale = new StaleWeaving(judged, report);
    }

    /** Each class is reported once, at the first call that is found. */
    void check(ClassCode code) {
        stale.checkUsedBy(code);
        code.forEachInstruction((instruction, line) -> {
            if (instruction instanceof MethodInsnNode call && !call.owner.startsWith("java/")) {
                judge(ClassFile.binaryName(call.owner), code.type(), line);
            }
        });
    }

    private void judge(String name, BytecodeType caller, int line) {
        BytecodeType called = judged.add(name) ? caller.types().find(name) : null;
        // A class that never names Holdfast is not worth a search for its supertypes, which may well be missing.
        if (called != null
                && called.file().usesHoldfast(type -> caller.types().findFile(ClassFile.binaryName(type)))
                && !called.isWoven()
                && Features.needsWeaving(called)) {
            report.finding(caller, line, CoreRules.NOT_WOVEN.message(name + ", which is on the class path,"));
        }
    }
}
