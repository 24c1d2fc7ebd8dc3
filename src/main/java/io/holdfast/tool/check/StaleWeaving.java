package io.holdfast.tool.check;

import io.holdfast.internal.WeavingFormat;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.rule.CoreRules;
import io.holdfast.internal.verify.Formats;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Hierarchy;
import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.Lines;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Finds the classes that a Holdfast with another weaving format has woven: checked ones, and those that they use. It has
 * {@link ChangedLibraries} judge the latter too.
 */
final class StaleWeaving {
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
        // A class that only uses a field has no stamp, so its format shows only if it uses something that is gone.
        boolean unstamped = file.mentionsHoldfast() && !type.has(WeavingFormat.class) && WovenFile.isWoven(file);
        return unstamped && usesWhatIsGone(type) ? Formats.FIRST : Formats.of(type);
    }

    /** Tells whether the code names a method or field of Holdfast's internals that this version lacks. */
    private static boolean usesWhatIsGone(BytecodeType type) {
        Set<Member> used = new HashSet<>();
        new ClassCode(type).forEachInstruction((instruction, line) -> {
            if (instruction instanceof MethodInsnNode call) {
                used.add(new Member(call.owner, call.name, call.desc));
            } else if (instruction instanceof FieldInsnNode field) {
                used.add(new Member(field.owner, field.name, field.desc));
            }
        });
        Hierarchy hierarchy = new Hierarchy(type.types()::findFile);
        return used.stream().anyMatch(member -> member.isInternal() && !member.existsIn(hierarchy));
    }

    /** A method or field as an instruction names it. The owner may inherit it. */
    private record Member(String owner, String name, String descriptor) {
        boolean isInternal() {
            return Names.isHoldfast(ClassFile.binaryName(owner)) && owner.contains("/internal/");
        }

        /** It reads the class files, because a model leaves out the members that ajc has generated. */
        boolean existsIn(Hierarchy hierarchy) {
            return hierarchy.ancestors(owner).stream()
                    .flatMap(ancestor -> Stream.ofNullable(hierarchy.find(ancestor)))
                    .map(ClassFile::readDeclarations)
                    .anyMatch(this::isDeclaredBy);
        }

        private boolean isDeclaredBy(ClassNode node) {
            return node.methods.stream().anyMatch(method -> method.name.equals(name) && method.desc.equals(descriptor))
                    || node.fields.stream().anyMatch(field -> field.name.equals(name) && field.desc.equals(descriptor));
        }
    }
}
