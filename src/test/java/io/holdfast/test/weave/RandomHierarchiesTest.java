package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.objenesis.ObjenesisStd;

/** Generic hierarchies full of overloads and overrides, many to one run of the compiler. */
@Tag(Tiers.COMPILES)
class RandomHierarchiesTest {
    private static final List<Object> ARGUMENTS =
            List.of("text", new StringBuilder(), List.of("text"), 1, new String[0], new Object());

    private Path folder;

    @BeforeTry
    void createFolder() throws IOException {
        folder = Files.createTempDirectory("hierarchies");
    }

    @AfterTry
    void deleteFolder() {
        Compilers.files(folder, "").stream()
                .sorted(Comparator.reverseOrder())
                .forEach(file -> file.toFile().delete());
    }

    @Provide
    Arbitrary<List<Family>> families() {
        return Family.any(true).list().ofSize(150);
    }

    /** ajc crashes on the others. */
    @Provide
    Arbitrary<List<Family>> familiesWithoutPrimitives() {
        return Family.any(false).list().ofSize(150);
    }

    @Property(tries = 2, seed = "20261223", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void everyCallAndEveryDeclarationIsAsJavacMadeIt(@ForAll("families") List<Family> families) throws Exception {
        Path plain = Family.compile(families, folder);
        Path woven = Weaver.weave(plain, folder.resolve("woven"));

        try (URLClassLoader before = Compilers.load(plain);
                URLClassLoader after = Compilers.load(woven)) {
            for (String name : Compilers.classNames(plain)) {
                assertThat(Declarations.of(name, after)).as(name).isEqualTo(Declarations.of(name, before));
                assertThat(calls(name, before, after)).as(name).isEqualTo(calls(name, before, before));
                assertThat(ReflectedType.of(after.loadClass(name)).falseBridges())
                        .as(name)
                        .isEmpty();
            }
        }
    }

    @Property(tries = 1, seed = "20261224", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void whatPlainAjcSpoilsIsFoundByTheCheckerAndAtFirstUse(@ForAll("familiesWithoutPrimitives") List<Family> families)
            throws Exception {
        Path plain = Family.compile(families, folder);
        Path woven = folder.resolve("woven");
        // ajc stumbles over a few, and says so.
        List<String> failed = Compilers.weave(plain, woven).stream()
                .map(error -> error.file().replace(".java", ""))
                .toList();
        List<String> findings = Checker.run(woven).messages();

        Set<String> misdirected = new TreeSet<>();
        Set<String> refusedByChecker = new TreeSet<>();
        Set<String> refusedAtFirstUse = new TreeSet<>();
        Set<String> damaged = new TreeSet<>();
        Set<String> foundDamaged = new TreeSet<>();
        try (URLClassLoader before = Compilers.load(plain);
                URLClassLoader after = Compilers.load(woven)) {
            for (String name : Compilers.classNames(plain)) {
                String family = name.split("\\$", -1)[0];
                if (failed.contains(family)) {
                    continue;
                }
                if (!calls(name, before, after).equals(calls(name, before, before))) {
                    misdirected.add(family);
                }
                if (has(findings, name, "[false-bridge]")) {
                    refusedByChecker.add(family);
                }
                if (!ReflectedType.of(after.loadClass(name)).falseBridges().isEmpty()) {
                    refusedAtFirstUse.add(family);
                }
                if (has(findings, name, "[damaged-signature]")) {
                    foundDamaged.add(family);
                }
                if (!supertypes(name, after).equals(supertypes(name, before))) {
                    damaged.add(family);
                }
            }
        }
        assertThat(foundDamaged).isNotEmpty().isEqualTo(damaged);
        assertThat(refusedByChecker).hasSizeGreaterThan(5).isEqualTo(misdirected);
        // Reflection cannot judge a bridge without the generic signatures.
        misdirected.removeAll(damaged);
        misdirected.removeIf(
                name -> families.get(Integer.parseInt(name.substring(1))).leavesReflectionInDoubt());
        assertThat(misdirected).isNotEmpty();
        assertThat(refusedAtFirstUse).containsAll(misdirected).isSubsetOf(refusedByChecker);
    }

    private static boolean has(List<String> findings, String className, String rule) {
        return findings.stream()
                .anyMatch(message -> message.startsWith(className.replace('$', '.') + " ") && message.endsWith(rule));
    }

    private static String supertypes(String name, ClassLoader loader) throws ClassNotFoundException {
        Class<?> type = loader.loadClass(name);
        try {
            return type.toGenericString()
                    + type.getGenericSuperclass()
                    + Stream.of(type.getGenericInterfaces())
                            .map(Object::toString)
                            .filter(parent -> !parent.contains("io.holdfast.internal."))
                            .toList();
        } catch (LinkageError | RuntimeException e) {
            return e.toString();
        }
    }

    /** What comes of calling, on an object of the class, each method that javac gave it or a superclass. */
    private static List<String> calls(String name, ClassLoader plain, ClassLoader loader) throws Exception {
        List<String> results = new ArrayList<>();
        Object target = new ObjenesisStd(false).newInstance(loader.loadClass(name));
        for (Class<?> type = plain.loadClass(name); type != null; type = type.getSuperclass()) {
            for (Method declared : type.getDeclaredMethods()) {
                if (declared.getName().equals("apply")) {
                    Method method =
                            loader.loadClass(type.getName()).getDeclaredMethod("apply", declared.getParameterTypes());
                    method.setAccessible(true);
                    ARGUMENTS.forEach(argument -> results.add(declared + " " + call(method, target, argument)));
                }
            }
        }
        return results.stream().sorted().toList();
    }

    private static Object call(Method method, Object target, Object argument) {
        try {
            return method.invoke(target, argument);
        } catch (InvocationTargetException e) {
            return e.getCause().getClass();
        } catch (IllegalArgumentException | IllegalAccessException e) {
            return "does not fit";
        }
    }
}
