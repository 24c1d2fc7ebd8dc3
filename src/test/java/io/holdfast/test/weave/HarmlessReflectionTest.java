package io.holdfast.test.weave;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** What Holdfast finds out about a class at run time must not fail, or change the class, where plain Java works. */
@Tag(Tiers.COMPILES)
class HarmlessReflectionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aDollarInItsNameDoesNotMakeAClassAProxy(Route route) throws Exception {
        Path woven = route.build(folder, """
                class $$Order implements Freezable { List<String> items = new ArrayList<>(List.of("x")); }
                class $Order extends $$Order { int count = 3; }
                class Order$$Impl extends $Order { String id = "A"; }
                public class Main { %s
                    public static Object run() {
                        Order$$Impl order = new Order$$Impl();
                        Order$$Impl copy = Copies.thawed(order);
                        order.freeze();
                        return copy.id + copy.count + copy.items + attempt(() -> order.items.add("y"));
                    }
                }
                """.formatted(Program.ATTEMPT));

        assertThat(Program.run(woven)).isEqualTo("A3[x]UnsupportedOperationException");
    }

    @Test
    void anUnwovenClassWithADollarIsRefused() {
        Path plain = Program.compile(
                folder,
                "public static Object run() { new $Order().freeze(); return 0; } } class $Order implements Freezable {");

        assertThatThrownBy(() -> Program.run(plain)).hasMessageEndingWith("[not-woven]");
    }

    @ParameterizedTest
    @EnumSource
    void aMemberMayMentionAnAbsentClass(Route route) throws Exception {
        Path woven = route.build(folder, """
                class Absent {}
                class Base<T> { @CallSuper void take(T value) {} }
                class Client extends Base<String> {
                    @WriteOnce(required = true) String id;
                    @Monotonic(step = 2) int count;
                    Client() {}
                    Client(Absent absent) {}
                    public void exportTo(Absent absent) {}
                    @Cached(ttl = 1, unit = java.util.concurrent.TimeUnit.DAYS) Object token() { return new Object(); }
                    @Initializer void open() {}
                    @RequiresInit void send() {}
                    @Override void take(String value) { super.take(value); }
                }
                @Guarded class Pool { private Absent spare; @Lazy Object first() { return new Object(); } }
                record Plain(String id) { void exportTo(Absent absent) {} }
                class Holder extends Base<Absent> implements Freezable { Plain plain = new Plain("p"); List<Absent> all = new ArrayList<>(); }
                public class Main { %s
                    public static Object run() {
                        Client client = new Client();
                        Pool pool = new Pool();
                        return List.of(
                                attempt(() -> client.id.length()), attempt(() -> client.id = "a"), attempt(() -> client.id = "b"),
                                attempt(() -> client.count += 2), attempt(() -> client.count += 1),
                                client.token() == client.token(), pool.first() == pool.first(),
                                attempt(client::send), attempt(client::open), attempt(client::send),
                                attempt(() -> client.take("x")), attempt(() -> new Holder().freeze()));
                    }
                }
                """.formatted(Program.ATTEMPT));
        String present = Program.run(woven);
        Files.delete(woven.resolve("Absent.class"));

        assertThat(Program.run(woven))
                .isEqualTo(present)
                .isEqualTo("[ViolationException, ok, AlreadyWrittenException, ok, ViolationException, true, true,"
                        + " NotInitializedException, ok, ok, ok, ok]");
    }

    @Test
    void aFeatureThatNeedsReflectionNamesTheAbsentClass() throws IOException {
        Path woven = Route.WEAVER.build(folder, """
                class Absent {}
                class Pass implements Interceptor { public Object intercept(Invocation call) throws Throwable { return call.proceed(); } }
                class Client { @Intercept(Pass.class) int send() { return 1; } void exportTo(Absent absent) {} }
                public class Main { public static Object run() { return new Client().send(); } }
                """);
        Files.delete(woven.resolve("Absent.class"));

        assertThatThrownBy(() -> Program.run(woven))
                .isInstanceOf(MisuseException.class)
                .hasMessageStartingWith("Client has a member that mentions Absent,")
                .hasMessageEndingWith("[absent-class]");
    }

    @Test
    void aStoreOfOnesOwnNeedsOnlyJavaBase() {
        Path woven = Route.WEAVER.build(folder, """
                class Own implements PropertyStore {
                    public Object get(String key) { return 8080; }
                    public void put(String key, Object value) {}
                }
                public class Main {
                    @Store final Own store = new Own();
                    @Stored int port;
                    public static void main(String[] arguments) { System.out.print(new Main().port); }
                }
                """);

        assertThat(Command.java(folder, "--limit-modules", "java.base", "-cp", Compilers.withLibrary(woven), "Main")
                        .succeeded())
                .isEqualTo("8080");
    }

    @ParameterizedTest
    @EnumSource
    void annotationsThatNameAnEnumSurviveItsInitialization(Route route) throws Exception {
        Path woven = route.build(folder, """
                @Retention(RetentionPolicy.RUNTIME) @interface Implies { Role value() default Role.USER; }
                @Implies(Role.ADMIN) @Immutable class Badge { @Implies(Role.ADMIN) String text = "b"; }
                class Pass implements Interceptor { public Object intercept(Invocation call) throws Throwable { return call.proceed(); } }
                @Implies(Role.USER) enum Role {
                    USER, @Implies ADMIN { };
                    @Implies @WriteOnce private String code;
                    final Badge badge = new Badge();
                    Role() { code = label(); }
                    @Implies(Role.ADMIN) @Intercept(Pass.class) @Lazy String label() { return name(); }
                    void recode() { code = ""; }
                }
                public class Main { %s
                    public static Object run() throws Exception {
                        List<Object> seen = new ArrayList<>(List.of(attempt(() -> Role.ADMIN.recode())));
                        for (java.lang.reflect.AnnotatedElement element : List.of(Role.class, Role.class.getField("ADMIN"),
                                Role.class.getDeclaredField("code"), Role.class.getDeclaredMethod("label"), Badge.class,
                                Badge.class.getDeclaredField("text"))) {
                            seen.add(element.getAnnotation(Implies.class).value());
                        }
                        return seen;
                    }
                }
                """.formatted(Program.ATTEMPT));

        assertThat(Program.run(woven)).isEqualTo("[AlreadyWrittenException, USER, USER, USER, ADMIN, ADMIN, ADMIN]");
    }

    @ParameterizedTest
    @EnumSource
    void aParameterTypeMayBeRenamedAfterWeaving(Route route) throws Exception {
        Path woven = route.build(folder, """
                class OldList {} class OldSet {}
                class Tag implements Interceptor {
                    public Object intercept(Invocation call) throws Throwable { return call.method().getParameterTypes()[1].getName() + call.proceed(); }
                }
                class Base { @CallSuper void take(String name, OldList list) {} }
                class User extends Base {
                    @Intercept(Tag.class) String size(String name, OldList list) { return "1"; }
                    @Intercept(Tag.class) String size(String name, OldSet set) { return "2"; }
                    @Initializer void open() {}
                    @Once int once(String name, OldList list) { return 3; }
                    @Override void take(String name, OldList list) { super.take(name, list); }
                }
                public class Main {
                    public static Object run() {
                        User user = new User();
                        user.take("", new OldList());
                        return user.size("", new OldSet()) + user.size("", new OldList()) + user.once("", null);
                    }
                }
                """);
        // As maven-shade does, this renames a type everywhere but in the middle of a string.
        for (Path file : Compilers.files(woven, ".class")) {
            String bytes = Files.readString(file, ISO_8859_1).replaceAll("(?<!:)Old(List|Set)", "New$1");
            Files.delete(file);
            Files.writeString(
                    file.resolveSibling(file.getFileName().toString().replace("Old", "New")), bytes, ISO_8859_1);
        }

        assertThat(Program.run(woven)).isEqualTo("NewSet2NewList13");
    }

    @ParameterizedTest
    @EnumSource
    void whatWeavingAddsIsSyntheticOrAMovedBodyAndAsksNothingOfASubclass(Route route) throws IOException {
        Path woven = route.build(
                folder, "public abstract class Main implements Tracked, Freezable { @Lazy int size() { return 1; } }");
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(woven.resolve("Main.class"))).accept(node, 0);

        assertThat(node.fields).isNotEmpty().allMatch(field -> (field.access & Opcodes.ACC_SYNTHETIC) != 0);
        assertThat(node.methods)
                .filteredOn(method -> (method.access & Opcodes.ACC_SYNTHETIC) == 0)
                .map(method -> method.name + (Modifier.isPrivate(method.access) ? " that is private" : ""))
                // Coverage tools would pass over the body that the weaver has moved, if it were synthetic.
                .containsExactlyInAnyOrderElementsOf(
                        route == Route.WEAVER
                                ? List.of("<init>", "<clinit>", "size", "size that is private")
                                : List.of("<init>", "<clinit>", "size"));
        assertThat(Compilers.javac(
                        Compilers.write(folder.resolve("sub"), "Sub.java", "class Sub extends Main {}"),
                        folder.resolve("out"),
                        woven))
                .isDirectoryContaining("glob:**Sub.class");
    }
}
