package io.holdfast.tool.rewrite;

import io.holdfast.internal.model.Names;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.ClassFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.SimpleVerifier;

/** Refuses what ajc has made of a class where the mending could not make it right. */
public final class Verification {
    private static final String STATIC_INITIALIZER = "<clinit>()V";

    private Verification() {}

    /** Requires that ajc has kept every member as it was declared, and has added only hidden ones. */
    public static void compare(ClassFile subject, ClassNode original, ClassNode woven) {
        if (!Objects.equals(original.superName, woven.superName)
                || !woven.interfaces.containsAll(original.interfaces)) {
            throw Failures.spoilt(subject, "changed its supertypes");
        }
        Map<String, Integer> after = members(woven);
        members(original).forEach((member, access) -> {
            if (!access.equals(after.remove(member))) {
                throw Failures.spoilt(subject, "changed or dropped its member " + member);
            }
        });
        for (String member : after.keySet()) {
            if (!Names.isWeaverMade(member)) {
                throw Failures.spoilt(subject, "added the member " + member);
            }
        }
    }

    /** Requires that each instruction gets operands of the types that it needs. */
    public static void verify(ClassFile subject, List<MethodNode> methods, TypeRelations types) {
        for (MethodNode method : methods) {
            Analyzer<BasicValue> analyzer = new Analyzer<>(new Types(types));
            analyzer.setComputeLimits(Integer.MAX_VALUE, Long.MAX_VALUE);
            try {
                analyzer.analyze(subject.name(), method);
            } catch (AnalyzerException e) {
                if (e.getCause() instanceof ToolException missing) {
                    throw missing;
                }
                throw Failures.spoilt(
                        subject,
                        "wrote code for " + Names.method(subject.name().replace('/', '.'), method.name)
                                + " that the JVM would refuse (" + e.getMessage() + ")");
            }
        }
    }

    /** The access flags of each field and method. ajc adds a static initializer, or drops an empty one, as it needs. */
    private static Map<String, Integer> members(ClassNode node) {
        Map<String, Integer> members = new HashMap<>();
        node.fields.forEach(field -> members.put(field.name + " " + field.desc, field.access & 0xFFFF));
        node.methods.forEach(method -> members.put(Code.key(method), method.access & 0xFFFF));
        members.remove(STATIC_INITIALIZER);
        return members;
    }

    private static final class Types extends SimpleVerifier {
        private final TypeRelations relations;

        Types(TypeRelations relations) {
            super(Opcodes.ASM9, null, null, null, false);
            this.relations = relations;
        }

        @Override
        protected boolean isSubTypeOf(BasicValue value, BasicValue expected) {
            Type type = value.getType();
            return type != null
                    && (type.equals(NULL_TYPE)
                            ? expected.isReference()
                            : relations.isAssignable(type, expected.getType()));
        }

        @Override
        public BasicValue merge(BasicValue one, BasicValue other) {
            if (one.equals(other)) {
                return one;
            }
            if (!one.isReference() || !other.isReference()) {
                return BasicValue.UNINITIALIZED_VALUE;
            }
            if (one.getType().equals(NULL_TYPE) || other.getType().equals(NULL_TYPE)) {
                return one.getType().equals(NULL_TYPE) ? other : one;
            }
            return newValue(relations.merge(one.getType(), other.getType()));
        }
    }
}
