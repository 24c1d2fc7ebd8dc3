package io.holdfast.tool.check;

import io.holdfast.internal.WeavingFormat;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.rule.CoreRules;
import io.holdfast.internal.verify.Formats;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.Lines;
import io.holdfast.tool.code.Types;
import java.lang.invoke.MethodHandles;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Finds the classes that a Holdfast with another weaving format has woven: checked ones, and those that they use. It has
 * {@link ChangedLibraries} judge the latter too.
 */
final class StaleWeaving {
    /** Of the methods that {@link KnownClass} keeps only to refuse the classes that call them. */
    private static final String OLD_DESCRIPTOR = Type.getMethodDescriptor(
            Type.getType(KnownClass.class),
            Type.getType(MethodHandles.Lookup.class),
            Type.INT_TYPE,
            Type.INT_TYPE,
            Type.INT_TYPE);

    private final Set<String> judged;
    private final Report report;

    /** The names are those of the classes that are being checked, which get findings of their own. */
    StaleWeaving(Set<String> checked, Report report) {
        this.judged = new HashSet<>(checked);
        this.report = report;
    }

    static void checkOwn(ClassCode code, Lines lines, Report report) {
        BytecodeType type = code.type();
        int format = formatOf(type);
        if (format != WeavingFormat.CURRENT) {
            report.finding(type, lines.of(type), CoreRules.staleWeaving(type.name(), format));
        }
    }

    /** Each class on the class path is reported once, at the first use that is found. */
    void checkUsedBy(ClassCode code) {
        BytecodeType user = code.type();
        code.forEachInstruction((instruction, line) -> {
            if (instruction instanceof MethodInsnNode call) {
                judge(ClassFile.binaryName(call.owner), user, line);
            } else if (instruction instanceof FieldInsnNode field) {
                judge(ClassFile.binaryName(field.owner), user, line);
            }
        });
        user.hierarchy().forEach(ancestor -> judge(ancestor.name(), user, 0));
    }

    private void judge(String name, BytecodeType user, int line) {
        BytecodeType used =
                !name.startsWith("java.") && judged.add(name) ? user.types().find(name) : null;
        int format = used == null ? WeavingFormat.CURRENT : formatOf(used);
        if (format != WeavingFormat.CURRENT) {
            report.finding(user, line, CoreRules.staleWeaving(name + ", which is on the class path,", format));
        } else if (used != null) {
            ChangedLibraries.checkUsed(used, message -> report.finding(user, line, message));
        }
    }

    /** The advice counts first, since weaving over an old class can stamp it and leave that advice in. */
    static int formatOf(BytecodeType type) {
        ClassFile file = type.file();
        if (file.mentionsHoldfast() && Formats.hasFirstAdvice(type.name(), file.bytes())) {
            return Formats.FIRST;
        }
        // A class that only uses a field has no stamp, so its format shows only if it calls something that is gone.
        boolean unstamped = file.mentionsHoldfast() && !type.has(WeavingFormat.class) && WovenFile.isWoven(file);
        return unstamped && new ClassCode(type).anyCall(call -> isGone(call, type.types()))
                ? Formats.FIRST
                : Formats.of(type);
    }

    private static boolean isGone(MethodInsnNode call, Types types) {
        String owner = ClassFile.binaryName(call.owner);
        return call.desc.equals(OLD_DESCRIPTOR)
                || (Names.isHoldfast(owner) && owner.contains(".internal.") && types.findFile(owner) == null);
    }
}
