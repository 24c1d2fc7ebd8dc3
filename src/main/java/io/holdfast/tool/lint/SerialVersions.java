package io.holdfast.tool.lint;

import io.holdfast.internal.message.Rule;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.Set;
import org.objectweb.asm.tree.ClassNode;

/** Warns of a woven class whose serialized form depends on what weaving has added to it. */
final class SerialVersions implements Lint {
    static final Rule UNDECLARED = Rule.warning(
            "serial-version-uid",
            "%s is serializable and woven, and declares no serialVersionUID. Weaving can change the computed one, and"
                    + " streams from another build then cannot be read. Declare a static final long serialVersionUID.");

    // Serialization widens these to a long.
    private static final Set<String> WHOLE_NUMBERS = Set.of("J", "I", "S", "C", "B");

    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        ClassCode code = checked.code();
        BytecodeType type = code.type();
        if (type.isA(Serializable.class)
                && hasVersion(type)
                && !isAnonymous(code.node())
                && !declaresVersion(code.node())
                // A class that only uses another's field has no mark, but it may have gained a static initializer.
                && (type.isWoven() || code.callsHoldfastAdvice())) {
            warnings.add(UNDECLARED.at(type));
        }
    }

    /** Serialization compares no number for an enum or a record. */
    private static boolean hasVersion(BytecodeType type) {
        return !type.isInterface() && !type.isGenerated() && !type.isA(Enum.class) && !type.isA(Record.class);
    }

    /** The compiler makes up the name of such a class, so no number would make its streams last. */
    private static boolean isAnonymous(ClassNode node) {
        return node.innerClasses.stream().anyMatch(inner -> inner.name.equals(node.name) && inner.innerName == null);
    }

    private static boolean declaresVersion(ClassNode node) {
        return node.fields.stream()
                .anyMatch(field -> field.name.equals("serialVersionUID")
                        && Modifier.isStatic(field.access)
                        && Modifier.isFinal(field.access)
                        && WHOLE_NUMBERS.contains(field.desc));
    }
}
