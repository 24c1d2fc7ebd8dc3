package io.holdfast.tool.code;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.MisuseSample;
import io.holdfast.test.support.Tiers;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.ClassPath;
import io.holdfast.tool.classfile.Jdk;
import io.holdfast.tool.classfile.Location;
import java.io.File;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rule must not be able to tell a class file's model from a loaded class's. */
class BytecodeTypeTest {
    @Tag(Tiers.COMPILES)
    @Test
    void agreesWithReflectionOnTheSamplesHoweverTheyAreBuilt(@TempDir Path folder) throws Exception {
        Path plain = Compilers.javac(MisuseSample.ROOT, folder.resolve("plain"));
        Compilers.weave(plain, folder.resolve("woven"));
        Compilers.ajc(MisuseSample.ROOT, folder.resolve("compiled"));

        for (Path classes : List.of(plain, folder.resolve("woven"), folder.resolve("compiled"))) {
            assertAgreement(classes, Compilers.classNames(classes));
        }
    }

    @Tag(Tiers.SLOW)
    @Tag("mockito")
    @Test
    void agreesWithReflectionOnTheseWovenTests() throws Exception {
        Path classes = Compilers.locationOf(BytecodeTypeTest.class);

        assertAgreement(classes, Compilers.classNames(classes));
    }

    @Tag(Tiers.COMPILES)
    @Test
    void agreesWithReflectionOnDeepGenericHierarchies() throws Exception {
        Path guava = Compilers.locationOf(ImmutableList.class);
        try (Location jar = Location.open(guava)) {
            assertAgreement(
                    guava,
                    jar.classFiles().stream()
                            .map(file -> ClassFile.binaryName(file.read().readDeclarations().name))
                            .filter(name -> name.startsWith("com.google.common.collect.") && !name.endsWith("-info"))
                            .toList());
        }
    }

    private static void assertAgreement(Path classes, List<String> names) throws Exception {
        assertThat(names).isNotEmpty();
        List<Path> entries = new ArrayList<>(List.of(classes));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            entries.add(Path.of(entry));
        }
        Report report = new Report();
        try (ClassPath classPath = new ClassPath(entries, Jdk.running(), report);
                URLClassLoader loader = Compilers.load(classes)) {
            Types types = new Types(classPath::find, report);
            for (String name : names) {
                assertThat(describe(types.find(name)))
                        .as(name)
                        .containsExactlyElementsOf(describe(ReflectedType.of(Class.forName(name, false, loader))));
            }
        }
    }

    private static List<String> describe(TypeModel type) {
        List<String> lines = new ArrayList<>();
        lines.add(describe((Element) type) + " nested " + type.isNested() + " in " + type.hierarchy());
        lines.add("extends " + type.superclass() + " implements " + type.interfaces());
        type.fields().forEach(field -> lines.add(describe(field) + " " + field.type()));
        type.constructors().stream().map(BytecodeTypeTest::describe).sorted().forEach(lines::add);
        for (MethodModel method : type.methods()) {
            lines.add(describe(method) + " " + method.returnType() + " overrides " + method.overridden());
        }
        for (TypeModel ancestor : type.hierarchy()) {
            ancestor.methods().stream()
                    .filter(MethodModel::isVirtual)
                    .forEach(method -> lines.add(method + " runs " + type.implementationOf(method)));
        }
        return lines;
    }

    private static String describe(Element element) {
        return element + " " + element.modifiers() + " "
                + element.annotations().stream().map(BytecodeTypeTest::text).collect(Collectors.joining(" "));
    }

    /** Leaves out the values that equal their default, since a class file may too. */
    private static String text(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(BytecodeTypeTest::text).toList().toString();
        }
        if (!(value instanceof AnnotationModel annotation)) {
            return value.toString();
        }
        Map<String, String> values = new TreeMap<>();
        annotation.values().forEach((element, given) -> values.put(element, text(given)));
        values.entrySet().removeIf(entry -> entry.getValue().equals(defaultOf(annotation.type(), entry.getKey())));
        return "@" + annotation.type() + values;
    }

    private static String defaultOf(String annotation, String element) {
        try {
            Method method = Class.forName(annotation).getMethod(element);
            Object value = method.getDefaultValue();
            if (value instanceof Object[] array) {
                return List.of(array).toString();
            }
            return value instanceof Class<?> type ? type.getTypeName() : String.valueOf(value);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
