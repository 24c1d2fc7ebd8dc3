package io.holdfast.tool.lint;

import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Packages;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.tool.classfile.BytecodeAnnotations;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.CompiledCode;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Locale;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Warns of Holdfast's annotations where their {@code @Target} forbids them. Scala does not look at that. */
final class ScalaAnnotations implements Lint {
    static final Rule MISPLACED = Rule.warning(
            "scala-annotation",
            "%s has @%s on %s, where it does nothing, because it is for a %s. Move it to one. Only a var or val"
                    + " in the body of a class gives an annotation to its field.");

    @Override
    public boolean appliesTo(CheckedClass checked) {
        ClassFile file = checked.type().file();
        return file.mentionsHoldfast() && (file.attribute("Scala") != null || file.attribute("ScalaSig") != null);
    }

    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        BytecodeType type = checked.type();
        Search search = new Search(type, warnings);
        search.check(type, ElementType.TYPE);
        type.fields().forEach(field -> search.check(field, ElementType.FIELD));
        type.methods()
                .forEach(method ->
                        search.check(method, standsForField(method, checked) ? ElementType.FIELD : ElementType.METHOD));
        type.constructors().forEach(constructor -> search.check(constructor, ElementType.CONSTRUCTOR));
        for (CompiledCode.Body body : checked.compiled().bodies()) {
            MethodModel method = body.model();
            if (method != null) {
                search.checkParameters(method, body.node);
            }
        }
    }

    /** Scala 3 keeps the annotations of a trait's var on its getter, and gives them to the field in each class. */
    private static boolean standsForField(MethodModel method, CheckedClass checked) {
        return method.isAbstract()
                && checked.compiled().bodies().stream()
                        .filter(body -> body.node.name.equals("$init$"))
                        .flatMap(CompiledCode.Body::instructions)
                        .anyMatch(it -> it instanceof MethodInsnNode call && call.name.equals(method.name() + "_$eq"));
    }

    private record Search(BytecodeType type, Warnings warnings) {
        void check(Element element, ElementType place) {
            element.annotations().forEach(it -> check(it, element, place, "the " + wordFor(place.name())));
        }

        void checkParameters(MethodModel method, MethodNode node) {
            int count = node.visibleParameterAnnotations == null ? 0 : node.visibleParameterAnnotations.length;
            for (int i = 0; i < count; i++) {
                String name = node.parameters != null && node.parameters.size() == count
                        ? "the parameter " + node.parameters.get(i).name
                        : "a parameter";
                for (AnnotationModel annotation : BytecodeAnnotations.of(node.visibleParameterAnnotations[i])) {
                    check(annotation, method, ElementType.PARAMETER, name);
                }
            }
        }

        private void check(AnnotationModel annotation, Element element, ElementType place, String description) {
            TypeModel declared = Packages.isOfLibrary(annotation.type()) ? type.typeOf(annotation) : null;
            AnnotationModel target = declared == null ? null : declared.annotation(Target.class);
            if (declared == null || target == null) {
                return;
            }
            List<String> allowed = target.list("value", String.class);
            if (!allowed.contains(place.name())) {
                List<String> wanted = allowed.stream().map(Search::wordFor).toList();
                warnings.add(MISPLACED.at(element, declared, description, String.join(" or a ", wanted)));
            }
        }

        private static String wordFor(String elementType) {
            return elementType.toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }
}
