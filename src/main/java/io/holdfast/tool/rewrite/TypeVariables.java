package io.holdfast.tool.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.signature.SignatureWriter;
import org.objectweb.asm.tree.FieldNode;

/** Finds the declarations whose type is a type variable. */
final class TypeVariables {
    private TypeVariables() {}

    /** Tells a field of type {@code T} or {@code T[]}. */
    static boolean isTypeOf(FieldNode field) {
        return field.signature != null && field.signature.matches("\\[*T.*");
    }

    /** The positions of the parameters of type {@code T} in a method's generic signature. */
    static Set<Integer> parametersOf(String signature) {
        List<SignatureWriter> parameters = new ArrayList<>();
        new SignatureReader(signature).accept(new SignatureVisitor(Opcodes.ASM9) {
            @Override
            public SignatureVisitor visitParameterType() {
                SignatureWriter parameter = new SignatureWriter();
                parameters.add(parameter);
                return parameter;
            }
        });
        return IntStream.range(0, parameters.size())
                .filter(i -> parameters.get(i).toString().startsWith("T"))
                .boxed()
                .collect(Collectors.toSet());
    }
}
