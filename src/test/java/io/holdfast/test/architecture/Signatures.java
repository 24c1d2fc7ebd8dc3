package io.holdfast.test.architecture;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import java.io.ByteArrayInputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.aspectj.lang.annotation.Aspect;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/**
 * Describes all that a program or a pom can depend on, one fact a line. A line is {@code OWNER: FACT}, where the owner is
 * a type or a Maven goal.
 */
final class Signatures {
    private Signatures() {}

    /** Prints the lines for whichever build of the library is on the class path. */
    public static void main(String[] arguments) throws Exception {
        ofLibrary().forEach(System.out::println);
    }

    static SortedSet<String> ofLibrary() throws Exception {
        Map<String, byte[]> files = Jars.entriesOf(Compilers.HOLDFAST);
        SortedSet<String> lines = new TreeSet<>(ofGoals(files.get("META-INF/maven/plugin.xml")));
        for (String file : files.keySet()) {
            if (file.endsWith(".class")
                    && !file.contains("/internal/")
                    && !file.startsWith("io/holdfast/tool/")
                    && !file.contains("-info")) {
                String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
                lines.addAll(of(Class.forName(name, false, Signatures.class.getClassLoader())));
            }
        }
        return lines;
    }

    static List<String> of(Class<?> type) throws IllegalAccessException {
        if (!isApi(type)) {
            return List.of();
        }
        List<String> facts = new ArrayList<>(List.of(type.toGenericString()));
        List<Type> supertypes = new ArrayList<>(List.of(type.getGenericInterfaces()));
        if (type.getSuperclass() != null) {
            supertypes.add(type.getGenericSuperclass());
        }
        supertypes.forEach(supertype -> facts.add("is a " + supertype.getTypeName()));
        for (Annotation annotation : type.getDeclaredAnnotations()) {
            if (annotation.annotationType().getName().startsWith("java.")) {
                facts.add(describe(annotation));
            }
        }
        List<Executable> callable = new ArrayList<>(List.of(type.getDeclaredConstructors()));
        callable.addAll(List.of(type.getDeclaredMethods()));
        callable.stream().filter(Signatures::isApi).forEach(member -> facts.add(describe(member)));
        for (Field field : type.getDeclaredFields()) {
            if (isApi(field)) {
                facts.add(field.toGenericString()
                        + (Modifier.isStatic(field.getModifiers()) ? " = " + field.get(null) : ""));
            }
        }
        return facts.stream()
                .map(fact -> type.getName() + ": " + fact.replace(type.getName() + ".", ""))
                .toList();
    }

    /** Not {@code toString}, whose form differs between JDKs. */
    private static String describe(Annotation annotation) {
        try {
            return "@" + annotation.annotationType().getSimpleName()
                    + text(annotation.annotationType().getMethod("value").invoke(annotation));
        } catch (ReflectiveOperationException hasNoValue) {
            return "@" + annotation.annotationType().getSimpleName();
        }
    }

    private static String describe(Executable member) {
        return member instanceof Method method && method.getDefaultValue() != null
                ? method.toGenericString().replace("abstract ", "") + " default " + text(method.getDefaultValue())
                : member.toGenericString();
    }

    private static String text(Object value) {
        return Arrays.deepToString(value instanceof Object[] array ? array : new Object[] {value});
    }

    private static List<String> ofGoals(byte[] descriptor) throws Exception {
        Document plugin =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(descriptor));
        XPath path = XPathFactory.newInstance().newXPath();
        List<String> lines = new ArrayList<>();
        for (Node mojo : select(path, "//mojo", plugin)) {
            String goal = path.evaluate("concat(//goalPrefix, ':', goal, ': ')", mojo);
            lines.add(goal + "runs in phase " + path.evaluate("phase", mojo));
            for (Node parameter : select(path, "parameters/parameter[editable='true']", mojo)) {
                String name = path.evaluate("name", parameter);
                String setting = "configuration/" + name;
                lines.add((goal + path.evaluate("type", parameter) + " " + name + " default "
                                + path.evaluate("concat(" + setting + "/@default-value, ' ', " + setting + ")", mojo))
                        .strip());
            }
        }
        return lines;
    }

    private static List<Node> select(XPath path, String expression, Node from) throws Exception {
        NodeList found = (NodeList) path.evaluate(expression, from, XPathConstants.NODESET);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < found.getLength(); i++) {
            nodes.add(found.item(i));
        }
        return nodes;
    }

    /** ajc makes every aspect public, with the types inside it, but no user's source names them. */
    static boolean isApi(Class<?> type) {
        return isVisible(type.getModifiers())
                && !type.isAnnotationPresent(Aspect.class)
                && !type.isAnonymousClass()
                && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
    }

    private static boolean isApi(Member member) {
        return isVisible(member.getModifiers()) && !member.getName().contains("$") && !member.isSynthetic();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
