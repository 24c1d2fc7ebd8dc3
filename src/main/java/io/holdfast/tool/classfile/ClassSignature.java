package io.holdfast.tool.classfile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/**
 * The generic signature of a class, split into its parts.
 *
 * @param parameters the type parameters in their angle brackets, or nothing
 * @param supertypes the superclass, and then the interfaces
 */
public record ClassSignature(String parameters, List<String> supertypes) {
    /** A class without a signature has its raw supertypes. Gives null for a signature that does not fit the grammar. */
    static @Nullable ClassSignature of(ClassNode node) {
        String text = node.signature;
        if (text == null) {
            List<String> raw = new ArrayList<>(List.of(raw(node.superName)));
            node.interfaces.forEach(name -> raw.add(raw(name)));
            return new ClassSignature("", raw);
        }
        SignatureGrammar grammar = new SignatureGrammar(text);
        int start = grammar.afterParameters();
        String parameters = text.substring(0, Math.max(0, start));
        List<String> supertypes = new ArrayList<>();
        while (start >= 0 && start < text.length()) {
            int end = grammar.afterClassType(start);
            supertypes.add(text.substring(start, Math.max(start, end)));
            start = end;
        }
        return start < 0 || supertypes.isEmpty() ? null : new ClassSignature(parameters, supertypes);
    }

    /**
     * The signature that a woven class should have: the compiler's, with the interfaces that weaving has added. Gives null
     * where it needs none.
     */
    public static @Nullable String expected(ClassNode original, ClassNode woven) {
        ClassSignature actual = of(woven);
        List<String> written = actual == null ? List.of() : actual.supertypes();
        StringBuilder added = new StringBuilder();
        for (String name : woven.interfaces) {
            if (!original.interfaces.contains(name)) {
                // Only ajc knows the type arguments of a parent that the user's own aspect has declared.
                added.append(written.stream()
                        .filter(type -> type.startsWith("L" + name + "<"))
                        .findFirst()
                        .orElse(raw(name)));
            }
        }
        if (original.signature != null) {
            return original.signature + added;
        }
        ClassSignature plain = of(original);
        return plain == null || added.indexOf("<") < 0 ? null : String.join("", plain.supertypes()) + added;
    }

    /** Tells whether reflection would fail on the woven class's generic supertypes, or show others than the compiler's. */
    public static boolean isDamaged(@Nullable ClassNode original, ClassNode woven) {
        ClassSignature before = original == null ? null : of(original);
        ClassSignature after = of(woven);
        if (after == null) {
            return original == null || before != null;
        }
        if (original == null || before == null) {
            return false;
        }
        // The user's own aspect may have given the class another superclass.
        int first = original.superName.equals(woven.superName) ? 0 : 1;
        return !after.parameters().equals(before.parameters())
                || !after.supertypes()
                        .containsAll(before.supertypes()
                                .subList(first, before.supertypes().size()));
    }

    private static String raw(String name) {
        return "L" + name + ";";
    }
}
