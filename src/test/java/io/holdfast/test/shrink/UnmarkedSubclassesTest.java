package io.holdfast.test.shrink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.holdfast.Holdfast;
import io.holdfast.internal.Woven;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Some subclasses call the verifier although they never had {@code @Woven}. They must not be taken for shrunk ones. */
@Tag(Tiers.COMPILES)
class UnmarkedSubclassesTest {
    private static final String IMPORTS =
            "import io.holdfast.cache.*; import io.holdfast.field.*; import io.holdfast.inherit.*;";

    @TempDir
    Path folder;

    /** A shrinker drops the weaver's attributes even if it has Holdfast's rules. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noneIsRefusedOnceTheWeaversAttributesAreGone(boolean byWeaver) throws Exception {
        List<String> parents = new ArrayList<>(List.of(
                "@RequiresConstructor class %s<T> {}",
                "class %s<T> { @RequiresConstructor %1$s() {} }",
                "@RequiresConstructor interface %s<T> {}",
                "@RequiresConstructor interface %s<T> { @Lazy static int of() { return 1; } }",
                "@RequiresConstructor interface %s<T> { @Lazy private int of() { return 1; } default void use() { of(); } }",
                "@RequiresConstructor interface %s<T> { @Lazy default int of() { return 1; } }"));
        for (String modifiers : List.of("private", "private static", "", "static", "public")) {
            parents.add("class %s<T> { @WriteOnce " + modifiers + " int id; }");
            parents.add("class %s<T> { @Lazy " + modifiers + " int id() { return 1; } }");
        }
        StringBuilder source = new StringBuilder(IMPORTS);
        List<String> children = new ArrayList<>();
        for (String parent : parents) {
            for (String variant : List.of(parent, parent.replace("<T>", ""))) {
                int id = children.size();
                source.append(variant.formatted("Parent" + id))
                        .append(" class Child" + id + (variant.contains("interface") ? " implements" : " extends"))
                        .append(" Parent" + id + (variant.equals(parent) ? "<String>" : "") + " {}")
                        .append(" class Grandchild" + id + " extends Child" + id + " {}\n");
                children.addAll(List.of("Child" + id, "Grandchild" + id));
            }
        }
        Path woven = build("app", source.toString(), byWeaver);
        for (Path file : Compilers.files(woven, ".class")) {
            dropUnknownAttributes(file);
        }

        try (URLClassLoader loader = Compilers.load(woven)) {
            List<Class<?>> types = new ArrayList<>();
            for (String child : children) {
                types.add(loader.loadClass(child));
            }
            assertThat(types)
                    .anyMatch(type -> !type.isAnnotationPresent(Woven.class))
                    .allSatisfy(Holdfast::requireWoven);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void norIsOneWhoseLibraryHasGivenUpItsOnlyRule(boolean byWeaver) throws Exception {
        Path first = build("first", IMPORTS + "@RequiresConstructor class Parent {}", byWeaver);
        Path second = build("second", "class Parent {}", byWeaver);
        Path app = build("app", "class Child extends Parent {}", byWeaver, first);

        try (URLClassLoader loader = Compilers.load(app, second)) {
            Class<?> child = loader.loadClass("Child");
            assertThatCode(() -> Holdfast.requireWoven(child)).doesNotThrowAnyException();
        }
    }

    private Path build(String name, String source, boolean byWeaver, Path... classPath) {
        Path sources = Compilers.write(folder.resolve(name + "-src"), "All.java", source);
        Path plain = Compilers.javac(sources, folder.resolve(name + "-plain"), classPath);
        if (byWeaver) {
            return Weaver.weave(plain, folder.resolve(name), classPath);
        }
        assertThat(Compilers.weave(plain, folder.resolve(name), classPath)).isEmpty();
        return folder.resolve(name);
    }

    private static void dropUnknownAttributes(Path file) throws IOException {
        ClassWriter writer = new ClassWriter(0);
        ClassVisitor dropping = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public void visitAttribute(Attribute attribute) {}
        };
        new ClassReader(Files.readAllBytes(file)).accept(dropping, 0);
        Files.write(file, writer.toByteArray());
    }
}
