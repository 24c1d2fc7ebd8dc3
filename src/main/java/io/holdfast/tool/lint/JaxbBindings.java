package io.holdfast.tool.lint;

import io.holdfast.freeze.Immutable;
import io.holdfast.freeze.Mutable;
import io.holdfast.freeze.Shallow;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.Accessor;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Listing;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.code.BytecodeType;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/**
 * Warns of an {@link Immutable} class that JAXB would fill after its constructor has frozen it. JAXB catches the
 * refusal of a setter and goes on, so nothing tells the user at run time.
 */
final class JaxbBindings implements Lint {
    static final Rule IMMUTABLE = Rule.warning(
            "jaxb-immutable",
            "%s leads JAXB to fill %s after @Immutable has frozen the object, so unmarshalling loses those values, fails"
                    + " or leaves a collection unfrozen. Unmarshal a mutable class, and convert it in an XmlAdapter.");

    private static final Pattern JAXB = Pattern.compile("(?:jakarta|javax)\\.xml\\.bind\\.annotation\\..*");
    private static final Pattern CLASS_IN_SIGNATURE = Pattern.compile("L([^;<]+)[;<]");
    private static final String ADAPTER = "XmlJavaTypeAdapter";
    private static final String TRANSIENT = "XmlTransient";
    private static final String PUBLIC_MEMBER = "PUBLIC_MEMBER";

    /**
     * A field, or a getter with the setter that it may have, which JAXB reads from XML.
     *
     * @param signature names the classes that it can hold
     */
    private record Binding(Element member, @Nullable MethodModel setter, String type, String signature) {
        boolean has(String annotation) {
            return JaxbBindings.has(member, annotation) || (setter != null && JaxbBindings.has(setter, annotation));
        }

        boolean isAnnotated() {
            return JaxbBindings.isAnnotated(member) || (setter != null && JaxbBindings.isAnnotated(setter));
        }
    }

    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        BytecodeType type = checked.type();
        if (type.isInterface() || !isBound(type) || has(type, ADAPTER)) {
            return;
        }
        List<Element> refused = refusedIn(type);
        if (!refused.isEmpty()) {
            warnings.add(IMMUTABLE.at(type, Listing.of(refused)));
        }
        for (Binding binding : declaredIn(type)) {
            List<Element> behind = new ArrayList<>();
            follow(binding, type, new HashSet<>(), behind);
            if (!behind.isEmpty()) {
                warnings.add(IMMUTABLE.at(binding.member(), Listing.of(behind)));
            }
        }
    }

    /** JAXB also binds the classes that a member holds. One with JAXB's annotations gets a warning of its own. */
    private static void follow(Binding binding, BytecodeType owner, Set<TypeModel> seen, List<Element> refused) {
        if (binding.has(ADAPTER)) {
            return;
        }
        List<BytecodeType> held = CLASS_IN_SIGNATURE
                .matcher(binding.signature())
                .results()
                .map(name -> owner.types().find(ClassFile.binaryName(name.group(1))))
                .filter(Objects::nonNull)
                .toList();
        for (BytecodeType type : held) {
            if (!type.isPlatform() && !type.isInterface() && !isBound(type) && seen.add(type)) {
                refused.addAll(refusedIn(type));
                classesOf(type).forEach(part -> declaredIn(part).forEach(next -> follow(next, part, seen, refused)));
            }
        }
    }

    /** JAXB assigns any other field by reflection, which no rule stops. */
    private static List<Element> refusedIn(BytecodeType type) {
        // Without such a constructor JAXB refuses the class, unless an adapter makes the objects.
        if (classesOf(type).noneMatch(part -> part.has(Immutable.class))
                || type.constructors().stream()
                        .noneMatch(any -> any.parameterTypes().isEmpty())) {
            return List.of();
        }
        return classesOf(type)
                .flatMap(part -> declaredIn(part).stream())
                .filter(binding -> isRefused(binding, type))
                .map(binding -> Objects.<Element>requireNonNullElse(binding.setter(), binding.member()))
                .toList();
    }

    private static boolean isRefused(Binding binding, BytecodeType type) {
        Accessor getter = binding.member() instanceof MethodModel method ? Accessor.of(method) : null;
        Element field = getter == null || getter.field() == null ? binding.member() : getter.field();
        if (field.has(Mutable.class)) {
            return false;
        }
        if (binding.setter() != null) {
            return true;
        }
        TypeModel held = type.types().find(binding.type());
        return !field.has(Shallow.class) && held != null && (held.isA(Collection.class) || held.isA(Map.class));
    }

    private static List<Binding> declaredIn(BytecodeType type) {
        ClassNode node = type.file().readDeclarations();
        String access = accessType(type);
        List<Binding> bindings = new ArrayList<>();
        for (FieldModel field : type.fields()) {
            String signature = node.fields.stream()
                    .filter(it -> it.name.equals(field.name()))
                    .map(it -> Objects.requireNonNullElse(it.signature, it.desc))
                    .findFirst()
                    .orElseThrow();
            boolean byDefault = access.equals("FIELD") || (access.equals(PUBLIC_MEMBER) && field.isPublic());
            if (!field.isStatic() && !Modifier.isTransient(field.modifiers()) && (byDefault || isAnnotated(field))) {
                bindings.add(new Binding(field, null, field.type(), signature));
            }
        }
        node.methods.forEach(method -> {
            BytecodeType.Declaration getter = type.declaration(method.name, method.desc);
            if (getter != null && isGetter(getter.model())) {
                String signature = Objects.requireNonNullElse(method.signature, method.desc);
                Binding property = new Binding(
                        getter.model(),
                        setterFor(getter.model()),
                        getter.model().returnType(),
                        signature);
                if (property.isAnnotated() || isBoundByDefault(property, access)) {
                    bindings.add(property);
                }
            }
        });
        bindings.removeIf(binding -> binding.has(TRANSIENT));
        return bindings;
    }

    private static boolean isBoundByDefault(Binding property, String access) {
        MethodModel setter = property.setter();
        return setter != null
                && (access.equals("PROPERTY")
                        || (access.equals(PUBLIC_MEMBER) && property.member().isPublic() && setter.isPublic()));
    }

    private static boolean isGetter(MethodModel method) {
        return !method.isStatic()
                && !method.isVoid()
                && method.parameterTypes().isEmpty()
                && method.name().matches("(get|is).+");
    }

    private static @Nullable MethodModel setterFor(MethodModel getter) {
        String name = getter.name().replaceFirst("get|is", "set");
        return getter.owner().methods().stream()
                .filter(method -> !method.isStatic() && method.name().equals(name))
                .filter(method -> method.parameterTypes().equals(List.of(getter.returnType())))
                .findFirst()
                .orElse(null);
    }

    /** What {@code @XmlAccessorType} says on the class, on a superclass or else on the package. */
    private static String accessType(BytecodeType type) {
        String packageInfo = (type.packageName().isEmpty() ? "" : type.packageName() + ".") + "package-info";
        return Stream.concat(classesOf(type), Stream.ofNullable(type.types().find(packageInfo)))
                .flatMap(part -> Stream.ofNullable(part.file().readDeclarations().visibleAnnotations))
                .flatMap(List::stream)
                .filter(mark -> isNamed(Type.getType(mark.desc).getClassName(), "XmlAccessorType"))
                .map(mark -> mark.values == null ? PUBLIC_MEMBER : ((String[]) mark.values.get(1))[1])
                .findFirst()
                .orElse(PUBLIC_MEMBER);
    }

    /** Tells whether the class or a superclass shows that it is meant for JAXB. */
    private static boolean isBound(BytecodeType type) {
        return classesOf(type)
                .flatMap(part -> Stream.<List<? extends Element>>of(List.of(part), part.fields(), part.methods()))
                .flatMap(List::stream)
                .anyMatch(JaxbBindings::isAnnotated);
    }

    private static Stream<BytecodeType> classesOf(BytecodeType type) {
        return type.hierarchy().stream()
                .filter(part -> !part.isInterface() && !part.isPlatform())
                .map(BytecodeType.class::cast);
    }

    private static boolean isAnnotated(Element element) {
        return element.annotations().stream()
                .anyMatch(mark -> JAXB.matcher(mark.type()).matches());
    }

    private static boolean has(Element element, String annotation) {
        return element.annotations().stream().anyMatch(mark -> isNamed(mark.type(), annotation));
    }

    private static boolean isNamed(String typeName, String annotation) {
        return typeName.endsWith("." + annotation) && JAXB.matcher(typeName).matches();
    }
}
