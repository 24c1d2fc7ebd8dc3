package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;

/** A logger that asks who called it gets the name that the user wrote. */
@Tag(Tiers.COMPILES)
class MethodNamesTest {
    private static final String CALLER =
            "static String me() { return new Throwable().getStackTrace()[1].getMethodName(); }";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void locksAndInitializationLeaveABodyInItsMethod(Route route) throws Exception {
        Path woven = route.build(folder, """
                @Guarded class Till { String add(long amount) { return Main.me(); } @Reads String total() { return Main.me(); } }
                @RequiresInit class Pool {
                    @Initializer String open() { return Main.me(); }
                    String take() { return Main.me(); }
                }
                class Sub extends Pool { @Override String open() { return Main.me(); } }
                class Driver { @Initializer static String load() { return Main.me(); } }
                public class Main { %s
                    public static Object run() {
                        Pool pool = new Pool();
                        return List.of(new Till().add(1), new Till().total(), pool.open(), pool.take(), new Sub().open(), Driver.load());
                    }
                }
                """.formatted(CALLER));

        assertThat(Program.run(woven)).isEqualTo("[add, total, open, take, open, load]");
    }

    @Test
    void theWeaverGivesEveryMovedBodyItsName() throws Exception {
        Path woven = Route.WEAVER.build(folder, """
                class Pass implements Interceptor { public Object intercept(Invocation call) throws Throwable { return call.proceed(); } }
                interface Named { @Intercept(Pass.class) default String name() { return Main.me(); } }
                class Base { @CallSuper String close() { return Main.me(); } }
                class Order implements Forwardable, GetHook {
                    private Order next;
                    public Object aroundGet(PropertyRead read) { return read.proceed(); }
                    @Intercept(Pass.class) @Lazy String getTotal() { return Main.me(); }
                    @Intercept(Pass.class) synchronized String add(long a, double b) { long sum = a + (long) b; return Main.me() + sum; }
                    @Intercept(Pass.class) String add(Order other) { return Main.me(); }
                    @Once static String load(int times) { return Main.me(); }
                    Order next(Order other) { Main.last = Main.me(); return other.next; }
                }
                class Tag implements Named {}
                public class Main { %s
                    static String last;
                    public static Object run() {
                        Order order = new Order();
                        order.next(order);
                        return List.of(new Tag().name(), order.getTotal(), order.add(1, 2), order.add(order), Order.load(1), last, new Sub().close());
                    }
                }
                class Sub extends Base { @Override String close() { return super.close() + "+" + Main.me(); } }
                """.formatted(CALLER));

        assertThat(Program.run(woven)).isEqualTo("[name, getTotal, add3, add, load, next, close+close]");
    }

    @Test
    void aClassThatWasCompiledWithoutLinesGetsNone() throws Exception {
        Path plain = Route.compile(
                folder, "Main", "public class Main { @WriteOnce int id; @Lazy int size() { return id = 1; } }");
        ClassWriter stripped = new ClassWriter(0);
        new ClassReader(Files.readAllBytes(plain.resolve("Main.class"))).accept(stripped, ClassReader.SKIP_DEBUG);
        Files.write(plain.resolve("Main.class"), stripped.toByteArray());
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(
                        Weaver.weave(plain, folder.resolve("woven")).resolve("Main.class")))
                .accept(node, 0);

        assertThat(node.methods)
                .hasSizeGreaterThan(2)
                .flatMap(method -> List.of(method.instructions.toArray()))
                .noneMatch(LineNumberNode.class::isInstance);
    }

    @Test
    void aDebuggerFindsThisWhereTheLinesAre() throws Exception {
        Path woven = Route.WEAVER.build(
                folder, "public class Main {\n@Lazy int size() {\nint size = hashCode();\nreturn size;\n} }");
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(woven.resolve("Main.class"))).accept(node, 0);

        assertThat(node.methods)
                .filteredOn(method -> Stream.of(method.instructions.toArray())
                        .anyMatch(step -> step instanceof LineNumberNode number && number.line == 4))
                .filteredOn(method -> !method.name.endsWith("$advice"))
                .isNotEmpty()
                .allMatch(method -> method.name.equals("size") && (method.access & Opcodes.ACC_STATIC) == 0);
    }
}
