package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.internal.known.KnownClass;
import io.holdfast.test.support.Tiers;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A thread that writes a static field asks about its options before it waits for the class's initializer. So it can ask
 * between any two steps of that initializer. This test asks at every one of them, and needs no luck for it.
 */
@Tag(Tiers.COMPILES)
class HalfDescribedClassTest {
    @TempDir
    Path folder;

    @Test
    void aFieldHasAllItsOptionsAtEveryStepOfItsClassesInitializer() throws Exception {
        Path woven = Route.WEAVER.build(folder, """
                import io.holdfast.internal.known.*;
                class Config {
                    @WriteOnce(ignoreRewrite = true) static String firstError;
                    @Monotonic(step = 1) static int receipts;
                }
                public class Main {
                    static final List<List<Boolean>> SEEN = new ArrayList<>();
                    static boolean has(String field, long fact) throws Exception {
                        return (ClassFacts.of(Config.class.getDeclaredField(field)) & fact) != 0;
                    }
                    static void ask() throws Exception {
                        SEEN.add(List.of(has("firstError", %dL), has("receipts", %dL)));
                    }
                    public static Object run() { new Config(); return (SEEN.size() >= 3) + " " + new HashSet<>(SEEN); }
                }
                """.formatted(fact("IGNORE_REWRITE"), fact("STEPPED")));
        askAfterEachStep(woven.resolve("Config.class"));

        assertThat(Program.run(woven)).isEqualTo("true [[true, true]]");
    }

    private static long fact(String name) throws Exception {
        Field constant = Class.forName("io.holdfast.field.internal.FieldFacts").getDeclaredField(name);
        constant.setAccessible(true);
        return constant.getLong(null);
    }

    private static void askAfterEachStep(Path file) throws Exception {
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(node, 0);
        for (MethodNode method : node.methods) {
            for (AbstractInsnNode step : method.instructions.toArray()) {
                if (step instanceof MethodInsnNode call && call.owner.equals(Type.getInternalName(KnownClass.class))) {
                    method.instructions.insert(call, new MethodInsnNode(Opcodes.INVOKESTATIC, "Main", "ask", "()V"));
                }
            }
        }
        ClassWriter writer = new ClassWriter(0);
        node.accept(writer);
        Files.write(file, writer.toByteArray());
    }
}
