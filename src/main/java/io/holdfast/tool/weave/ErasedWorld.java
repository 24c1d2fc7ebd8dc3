package io.holdfast.tool.weave;

import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.ClassPath;
import io.holdfast.tool.classfile.Hierarchy;
import io.holdfast.tool.rewrite.Aspects;
import java.util.List;
import org.aspectj.weaver.ReferenceType;
import org.aspectj.weaver.ReferenceTypeDelegate;
import org.aspectj.weaver.bcel.BcelWorld;
import org.aspectj.weaver.bcel.Utility;
import org.jspecify.annotations.Nullable;

/** Where ajc looks classes up. It gets the aspect library as it is, and every other class, the JDK's too, erased. */
final class ErasedWorld extends BcelWorld {
    private final Hierarchy hierarchy;
    private final AjcMessages messages;

    ErasedWorld(Hierarchy hierarchy, AjcMessages messages) {
        super(List.of(), messages, null);
        this.hierarchy = hierarchy;
        this.messages = messages;
        setBehaveInJava5Way(true);
        setXHasMemberSupportEnabled(true);
        getLint().loadDefaultProperties();
    }

    @Override
    protected @Nullable ReferenceTypeDelegate resolveDelegate(ReferenceType type) {
        String name = type.getName();
        boolean own = Aspects.isOwn(name);
        ClassFile file = own ? ClassPath.findOwn(name) : hierarchy.find(name.replace('.', '/'));
        if (file == null) {
            messages.missing(name);
            return null;
        }
        byte[] bytes = own ? file.bytes() : Erasure.forLookUp(file);
        return buildBcelDelegate(type, Utility.makeJavaClass(file.origin(), bytes), false, false);
    }
}
