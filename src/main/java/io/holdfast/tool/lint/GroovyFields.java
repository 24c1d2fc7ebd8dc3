package io.holdfast.tool.lint;

import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.CompiledCode;
import io.holdfast.tool.code.CompiledCode.Body;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Warns where Groovy code reaches a field with a rule by its name, as a closure does. That ends in reflection. */
final class GroovyFields implements Lint {
    static final Rule BY_REFLECTION = Rule.warning(
            "groovy-field",
            "%s %s %s by its name, which Groovy does by reflection, so the rule on that field does not apply. Use the"
                    + " field in a method of %s, outside any closure, and call that method.");

    @Override
    public boolean appliesTo(CheckedClass checked) {
        // A closure is searched with the method that makes it, where the warning can be silenced.
        return checked.type().file().mentions("org/codehaus/groovy/") && !isClosure(checked.type());
    }

    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        for (Body body : checked.compiled().bodies()) {
            new Search(checked, Objects.requireNonNullElse(body.model(), checked.type()), warnings, new HashSet<>())
                    .in(body);
        }
    }

    /** By the names in its header, because Groovy need not be on the class path. */
    private static boolean isClosure(BytecodeType type) {
        return type.file().header().supertypes().stream()
                .anyMatch(name -> name.startsWith("org/codehaus/groovy/runtime/Generated"));
    }

    /**
     * Looks through one method and its closures.
     *
     * @param seen the closures that were searched, and the messages that were given, with their lines
     */
    private record Search(CheckedClass checked, Element method, Warnings warnings, Set<String> seen) {
        void in(Body body) {
            for (AbstractInsnNode instruction : body.node.instructions) {
                GroovyUse use = GroovyUse.at(instruction, body);
                int line = use == null ? 0 : CompiledCode.lineOf(instruction);
                FieldModel field = use == null ? null : bypassedBy(use, body.type);
                if (use != null && field != null && seen.add(line + " " + use.isWrite() + " " + field)) {
                    warnings.add(
                            BY_REFLECTION.at(method, use.isWrite() ? "writes" : "reads", field, field.owner()), line);
                }
                classesMadeBy(instruction)
                        .flatMap(this::find)
                        .filter(made -> isClosure(made) && seen.add(made.name()))
                        .forEach(closure -> new CompiledCode(closure).bodies().forEach(this::in));
            }
        }

        private static Stream<String> classesMadeBy(AbstractInsnNode instruction) {
            if (instruction instanceof InvokeDynamicInsnNode lambda) {
                return Stream.of(lambda.bsmArgs)
                        .flatMap(argument -> Stream.ofNullable(argument instanceof Handle it ? it.getOwner() : null));
            }
            return Stream.ofNullable(
                    instruction instanceof TypeInsnNode made && made.getOpcode() == Opcodes.NEW ? made.desc : null);
        }

        private @Nullable FieldModel bypassedBy(GroovyUse use, BytecodeType user) {
            return receiversOf(use, user)
                    .filter(type -> use.skipsAccessors() || !hasAccessor(type, use))
                    .flatMap(type -> Stream.ofNullable(type.field(use.name())))
                    .filter(field -> checked.fieldRules().rulesOf(field.owner()).stream()
                            .anyMatch(rules -> use.isWrite()
                                    ? rules.advisesWrite(field, checked.type())
                                    : rules.advisesRead(field, checked.type())))
                    .findFirst()
                    .orElse(null);
        }

        /** Where the code does not show the object's class, as with def or a delegate, it may be any that is named. */
        private Stream<BytecodeType> receiversOf(GroovyUse use, BytecodeType user) {
            String receiver = use.receiver();
            if (receiver != null && !receiver.equals(user.file().name())) {
                return find(receiver);
            }
            if (receiver != null) {
                List<BytecodeType> nearest = ownAndEnclosing()
                        .filter(type -> type.field(use.name()) != null || hasAccessor(type, use))
                        .limit(1)
                        .toList();
                if (!nearest.isEmpty() || !isClosure(user)) {
                    return nearest.stream();
                }
            }
            return Stream.concat(user.file().names().stream(), checked.type().file().names().stream())
                    .distinct()
                    .sorted()
                    .flatMap(this::find);
        }

        private Stream<BytecodeType> ownAndEnclosing() {
            String name = checked.type().file().name();
            List<String> names = new ArrayList<>();
            for (int end = name.length(); end > 0; end = name.lastIndexOf('$', end - 1)) {
                names.add(name.substring(0, end));
            }
            return names.stream().flatMap(this::find);
        }

        private Stream<BytecodeType> find(String internalName) {
            boolean isForeign =
                    Stream.of("java/", "groovy/", "org/codehaus/groovy/", "[").anyMatch(internalName::startsWith);
            return Stream.ofNullable(
                    isForeign ? null : checked.type().types().find(ClassFile.binaryName(internalName)));
        }

        private static boolean hasAccessor(TypeModel type, GroovyUse use) {
            return type.hierarchy().stream()
                    .flatMap(ancestor -> ancestor.methods().stream())
                    .anyMatch(method -> use.isWrite()
                            ? isNamed(method, "set", use)
                                    && method.parameterTypes().size() == 1
                            : (isNamed(method, "get", use) || isNamed(method, "is", use))
                                    && method.parameterTypes().isEmpty());
        }

        private static boolean isNamed(MethodModel method, String prefix, GroovyUse use) {
            return method.name().startsWith(prefix) && method.name().equalsIgnoreCase(prefix + use.name());
        }
    }
}
