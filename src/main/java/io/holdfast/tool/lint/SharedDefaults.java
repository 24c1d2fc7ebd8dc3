package io.holdfast.tool.lint;

import io.holdfast.freeze.internal.copy.ChangeableValues;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.store.internal.StoreRules;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.code.CompiledCode;
import io.holdfast.tool.code.FieldUse;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Warns of a {@code @Stored} field whose default is a new object of the JDK that no store can get a copy of. */
final class SharedDefaults implements FeatureLint {
    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        if (checked.type().fields().stream().noneMatch(StoreRules::canSwitchStores)) {
            return;
        }
        Set<FieldModel> reported = new HashSet<>();
        for (CompiledCode.Body body : checked.compiled().bodies()) {
            if (body.node.name.startsWith("<")) {
                body.instructions().forEach(instruction -> check(body, instruction, reported, warnings));
            }
        }
    }

    private static void check(
            CompiledCode.Body body, AbstractInsnNode write, Set<FieldModel> reported, Warnings warnings) {
        FieldModel field = write instanceof FieldInsnNode use && FieldUse.isWrite(use) ? body.field(use) : null;
        if (field == null || !StoreRules.canSwitchStores(field)) {
            return;
        }
        for (AbstractInsnNode source : body.flow().sources(write, 0)) {
            if (source.getOpcode() == Opcodes.NEW && source instanceof TypeInsnNode made) {
                boolean shared = body.hierarchyOf(made.desc)
                        .filter(TypeModel::isPlatform)
                        .limit(1)
                        .anyMatch(SharedDefaults::isOutOfReach);
                if (shared && reported.add(field)) {
                    String type = Names.type(ClassFile.binaryName(made.desc));
                    warnings.add(StoreRules.SHARED_DEFAULT.at(field, type), CompiledCode.lineOf(write));
                }
            }
        }
    }

    private static boolean isOutOfReach(TypeModel jdkType) {
        try {
            return ChangeableValues.areOutOfReach(
                    Class.forName(jdkType.name(), false, ClassLoader.getPlatformClassLoader()));
        } catch (ClassNotFoundException ofAnotherJdk) {
            return false;
        }
    }
}
