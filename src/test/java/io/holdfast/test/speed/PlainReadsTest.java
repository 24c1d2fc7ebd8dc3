package io.holdfast.test.speed;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Freezable;
import io.holdfast.tool.classfile.WovenFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads that no rule concerns cost nothing, because the weaver leaves them alone. */
class PlainReadsTest {
    static class Order implements Freezable {
        int quantity;
        String note;

        @WriteOnce
        private Long id;

        @WriteOnce(required = true)
        private String currency;

        int quantity() {
            return quantity;
        }

        String note() {
            return note;
        }

        Long id() {
            return id;
        }

        String currency() {
            return currency;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"quantity", "note", "id"})
    void aScalarOrPlainWriteOnceReadIsNotAdvised(String getter) throws IOException {
        assertThat(callsIn(getter)).isEmpty();
    }

    @Test
    void aRequiredReadIsAdvised() throws IOException {
        assertThat(callsIn("currency")).anyMatch(owner -> owner.matches(".*/WriteOnce(Aspect|Field)"));
    }

    private static List<String> callsIn(String getter) throws IOException {
        ClassNode woven = new ClassNode();
        new ClassReader(Order.class.getName()).accept(woven, 0);
        return callsIn(woven, method -> method.name.equals(getter)).toList();
    }

    /** The weaver moves a call of advice into a method of its own. */
    private static Stream<String> callsIn(ClassNode woven, Predicate<MethodNode> wanted) {
        MethodNode method = woven.methods.stream().filter(wanted).findFirst().orElseThrow();
        return Arrays.stream(method.instructions.toArray())
                .filter(MethodInsnNode.class::isInstance)
                .map(MethodInsnNode.class::cast)
                .flatMap(call -> call.name.startsWith(WovenFile.OUTLINED)
                        ? callsIn(woven, callee -> callee.name.equals(call.name) && callee.desc.equals(call.desc))
                        : Stream.of(call.owner));
    }
}
