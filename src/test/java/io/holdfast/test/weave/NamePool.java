package io.holdfast.test.weave;

import com.google.common.collect.ImmutableList;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.assertj.core.api.Assertions;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Names for generated members.
 *
 * @param hiddenFields the ends and parts of the names of the fields that weaving adds
 * @param hiddenMethods the same for the methods that it adds or calls
 * @param real those of fields and methods in other people's jars
 */
record NamePool(List<String> hiddenFields, List<String> hiddenMethods, List<String> real) {
    private static final String SAMPLE = """
            public class Main implements Freezable, GetHook {
                @Monotonic long a; @WriteOnce String b; boolean c;
                @Lazy int d() { a = 1; b = ""; return 1; }
                @Redirect(when = "c", to = "d") int e() { return 2; }
                public int getA() { return 3; }
                public Object aroundGet(PropertyRead read) { return read.proceed(); }
            }
            """;

    /** Methods that a generated class has anyway. */
    private static final String TAKEN =
            "clone|equals|finalize|getClass|hashCode|notify(All)?|toString|wait|freeze|isFrozen"
                    + "|changes|isChanged|isDirty|\\w+Changes(To)?|forwardTo|invalidate|around[GS]et|yield|record|var|java|io";

    static NamePool collect(Path folder) throws IOException {
        Set<String> fields = new TreeSet<>();
        Set<String> methods = new TreeSet<>();
        for (Route route : List.of(Route.AJC_WEAVES, Route.WEAVER)) {
            for (ClassNode node : classesIn(route.build(folder.resolve(route.name()), SAMPLE))) {
                node.fields.stream()
                        .filter(field -> field.name.contains("$"))
                        .forEach(field -> addPieces(field.name, fields));
                node.methods.forEach(method -> {
                    addPieces(method.name, methods);
                    for (AbstractInsnNode step : method.instructions) {
                        if (step instanceof MethodInsnNode call) {
                            addPieces(call.name, methods);
                        }
                    }
                });
            }
        }
        Set<String> real = new TreeSet<>();
        for (Class<?> library : List.of(ImmutableList.class, Assertions.class, ClassReader.class)) {
            for (ClassNode node : classesIn(Compilers.locationOf(library))) {
                node.fields.forEach(field -> real.add(field.name));
                node.methods.forEach(method -> real.add(method.name));
            }
        }
        real.removeIf(name -> name.contains("$"));
        return new NamePool(usable(fields), usable(methods), usable(real));
    }

    /** Draws a name that is not yet in the set, and adds it. */
    String draw(Random random, Set<String> used) {
        while (true) {
            List<String> names = List.of(hiddenFields, hiddenMethods, real).get(random.nextInt(3));
            String name = names.get(random.nextInt(names.size()));
            if (used.add(name)) {
                return name;
            }
        }
    }

    /** For {@code ajc$holdfast$state} these are ajc, holdfast, holdfast$state and state. */
    private static void addPieces(String name, Set<String> pieces) {
        Stream.of(name.split("[$]", -1)).forEach(pieces::add);
        for (int at = name.indexOf('$'); at >= 0; at = name.indexOf('$', at + 1)) {
            pieces.add(name.substring(at + 1));
        }
    }

    /** ajc reserves the names that start with ajc$ or contain _aroundBody, and gives them to members of its own. */
    private static List<String> usable(Set<String> names) {
        return names.stream()
                .filter(name -> SourceVersion.isName(name) && !name.matches(TAKEN) && name.length() < 40)
                .filter(name -> !name.startsWith("ajc$") && !name.contains("_aroundBody"))
                .toList();
    }

    private static List<ClassNode> classesIn(Path folderOrJar) throws IOException {
        return Jars.entriesOf(folderOrJar).entrySet().stream()
                .filter(entry -> entry.getKey().endsWith(".class"))
                .map(Map.Entry::getValue)
                .map(bytes -> {
                    ClassNode node = new ClassNode();
                    new ClassReader(bytes).accept(node, ClassReader.SKIP_DEBUG);
                    return node;
                })
                .toList();
    }
}
