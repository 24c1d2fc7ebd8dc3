package io.holdfast.tool.agent;

import io.holdfast.internal.model.Micronaut;
import io.holdfast.internal.model.Names;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Hierarchy;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.Types;
import io.holdfast.tool.rewrite.Aspects;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks the few classes of a class loader that a feature may concern. Every class pays for this, so it reads little. */
final class Triage {
    /** How many classes may pass before the files that were read for them are let go. */
    private static final int KEPT_FILES = 512;

    private final LoaderFiles files;
    private final Hierarchy hierarchy = new Hierarchy(this::find);
    private final Set<String> soughtInVain = new HashSet<>();
    private @Nullable ClassFile current;
    private int count;

    Triage(LoaderFiles files) {
        this.files = files;
    }

    /** The same file as it was read for a subclass, if it was. It has been parsed by then. */
    ClassFile reuse(String name, ClassFile file) {
        ClassFile read = hierarchy.alreadyFound(name);
        return read != null && Arrays.equals(read.bytes(), file.bytes()) ? read : file;
    }

    boolean isConcerned(ClassFile file) {
        String name = ClassFile.binaryName(file.name());
        if (name.startsWith("java.") || name.startsWith("jdk.") || ClassCode.isClosure(name) || Aspects.isOwn(name)) {
            return false;
        }
        if (++count % KEPT_FILES == 0) {
            hierarchy.forgetFiles();
        }
        current = file;
        // The first question has its answer kept, which spares reading this file again for the class's users.
        boolean concerned = hierarchy.mayHaveRules(file.name())
                || hierarchy.mayNeedWeaving(file)
                || hierarchy.anyMayHaveRules(file.lambdaTypes());
        current = null;
        return concerned && !isGenerated(file);
    }

    /** Tells whether an earlier class had to be judged without this one, for which the loader has no file. */
    boolean wasMissed(ClassFile file) {
        return soughtInVain.contains(ClassFile.binaryName(file.name())) && file.usesHoldfast(hierarchy::find);
    }

    /** A proxy or the like. A compiler's synthetic classes, which are nested, and introductions are woven as in a build. */
    private boolean isGenerated(ClassFile file) {
        BytecodeType type = BytecodeType.read(file, new Types(files::find, new Report()));
        return !type.isNested()
                && !Micronaut.isIntroduction(type)
                && (type.isGenerated()
                        || Names.isProxy(type.name())
                        || (type.name().contains("$") && files.find(type.name()) == null));
    }

    private @Nullable ClassFile find(String binaryName) {
        ClassFile file = current != null && binaryName.equals(ClassFile.binaryName(current.name()))
                ? current
                : files.find(binaryName);
        if (file == null) {
            soughtInVain.add(binaryName);
        }
        return file;
    }
}
