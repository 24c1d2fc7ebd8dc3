package io.holdfast.tool.lint;

import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.MetaAnnotations;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.code.BytecodeType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;

/** A library that is known to implement the user's abstract methods at run time, and how the user asks it to. */
@SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of.
enum ProxyFramework {
    SPRING_DATA(
            "Spring Data",
            "org.springframework.data.repository.Repository org.springframework.data.repository.RepositoryDefinition"
                    + " org.springframework.data.web.ProjectedPayload"
                    + " org.springframework.data.rest.core.config.Projection",
            "org.springframework.data.*createProjection"),
    JAKARTA_DATA("Jakarta Data", "jakarta.data.repository.Repository", ""),
    FEIGN("Feign", "org.springframework.cloud.openfeign.FeignClient feign.RequestLine", "feign.*target"),
    MYBATIS("MyBatis", "org.apache.ibatis.annotations.*", "org.apache.ibatis.*getMapper org.mybatis.*getMapper"),
    REST_CLIENT(
            "MicroProfile's REST client",
            "org.eclipse.microprofile.rest.client.inject.RegisterRestClient",
            "org.eclipse.microprofile.rest.client.*build"),
    RETROFIT("Retrofit", "retrofit2.http.*", ""),
    JDBI("Jdbi", "org.jdbi.v3.sqlobject.*", ""),
    SPRING_LOOKUP("Spring", "org.springframework.beans.factory.annotation.Lookup", ""),
    SPRING_HTTP(
            "Spring's HTTP client",
            "org.springframework.web.service.annotation.*",
            "org.springframework.web.service.invoker.*createClient"),
    JDK("java.lang.reflect.Proxy", "", "java.lang.reflect.Proxy.newProxyInstance");

    private final String title;
    private final List<String> markers;
    private final List<String> factories;

    /**
     * Each list has names with spaces between them. A name may have one {@code *}, which stands for any text.
     *
     * @param markers the supertypes and annotations by which a type asks for an implementation
     * @param factories the methods that make one for the class that they are given
     */
    ProxyFramework(String title, String markers, String factories) {
        this.title = title;
        this.markers = List.of(markers.split(" ", -1));
        this.factories = List.of(factories.split(" ", -1));
    }

    /** The framework that the type, or a supertype, asks for an implementation. */
    static @Nullable ProxyFramework askedBy(TypeModel type) {
        Set<String> names = new HashSet<>();
        for (TypeModel ancestor : type.hierarchy()) {
            // By name, so that it counts even if the framework is not on the class path.
            ((BytecodeType) ancestor)
                    .file()
                    .header()
                    .supertypes()
                    .forEach(name -> names.add(ClassFile.binaryName(name)));
            addAnnotations(ancestor, names);
            ancestor.methods().stream().filter(MethodModel::isAbstract).forEach(it -> addAnnotations(it, names));
        }
        return Stream.of(values())
                .filter(framework -> type.isInterface() != (framework == SPRING_LOOKUP))
                .filter(framework -> names.stream().anyMatch(name -> isAmong(framework.markers, name)))
                .findFirst()
                .orElse(null);
    }

    /** The framework whose factory this call is to. */
    static @Nullable ProxyFramework calledBy(MethodInsnNode call) {
        if (!call.desc.contains("Ljava/lang/Class;")) {
            return null;
        }
        String name = ClassFile.binaryName(call.owner) + "." + call.name;
        return Stream.of(values())
                .filter(framework -> isAmong(framework.factories, name))
                .findFirst()
                .orElse(null);
    }

    /** Tells whether a server implements the same interface that its clients have a proxy for. */
    boolean sharesItsInterfaces() {
        return this == SPRING_HTTP;
    }

    /** Tells whether calls go to this class of the user's, where it implements a method of the marked type. */
    boolean uses(TypeModel implementation, TypeModel marked, MethodModel method) {
        TypeModel superclass = implementation.superclass();
        return switch (this) {
            // A fragment, or a base class for repositories.
            case SPRING_DATA ->
                simpleName(implementation).equals(simpleName(method.owner()) + "Impl")
                        || (superclass != null && superclass.name().startsWith("org.springframework.data."));
            // Hibernate's annotation processor writes the source.
            case JAKARTA_DATA -> simpleName(implementation).equals(simpleName(marked) + "_");
            case SPRING_LOOKUP -> method.annotations().stream().noneMatch(it -> isAmong(markers, it.type()));
            default -> false;
        };
    }

    @Override
    public String toString() {
        return title;
    }

    /** Frameworks let users compose annotations of their own. */
    private static void addAnnotations(Element element, Set<String> names) {
        for (AnnotationModel annotation : element.annotations()) {
            TypeModel composed = names.add(annotation.type()) ? MetaAnnotations.typeOf(annotation, element) : null;
            if (composed != null) {
                addAnnotations(composed, names);
            }
        }
    }

    private static boolean isAmong(List<String> patterns, String name) {
        return patterns.stream().anyMatch(pattern -> {
            int star = pattern.indexOf('*');
            return star < 0
                    ? name.equals(pattern)
                    : name.startsWith(pattern.substring(0, star)) && name.endsWith(pattern.substring(star + 1));
        });
    }

    private static String simpleName(TypeModel type) {
        String name = type.name();
        return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    }
}
