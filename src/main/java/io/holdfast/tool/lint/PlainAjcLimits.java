package io.holdfast.tool.lint;

import io.holdfast.internal.enhancer.EnhancerRules;
import io.holdfast.internal.hidden.HiddenFields;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.OwnWrites;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.tool.code.BytecodeType;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Warns of a class that a framework cannot use as plain ajc has woven it, and could use as Holdfast's weaver would. */
public final class PlainAjcLimits implements FeatureLint {
    /** The descriptor of the annotation with which org.json passes over a method. */
    public static final String NOT_A_PROPERTY = "Lorg/json/JSONPropertyIgnore;";

    private static final String REMEDY = " Weave with the goals weave and test-weave, or with Holdfast's weave jar.";

    static final Rule SCOPED_BEAN = Rule.warning(
            "ajc-scoped-bean",
            "%s has a normal scope of CDI, and ajc has given it a public field, for which a container such as Weld refuses"
                    + " it." + REMEDY);

    static final Rule EBEAN_ENTITY = Rule.warning(
            "ajc-ebean-entity",
            "%s is assigned in code that ajc has moved to where Ebean's enhancer does not look, so the entity will be"
                    + " refused when Ebean has enhanced it." + REMEDY);

    static final Rule JSON_RECORD = Rule.warning(
            "ajc-json-record",
            "%s is a record to which ajc has added public methods. org.json takes those for components, so it writes"
                    + " Holdfast's state or fails." + REMEDY);

    private static final Pattern NORMAL_SCOPE = Pattern.compile("(jakarta|javax)\\.enterprise\\.context\\.NormalScope");
    private static final Pattern OTHER_SCOPE = Pattern.compile("(jakarta|javax)\\.inject\\.Scope");
    private static final Pattern STEREOTYPE = Pattern.compile("(jakarta|javax)\\.enterprise\\.inject\\.Stereotype");
    private static final Pattern MAPPED =
            Pattern.compile("(jakarta|javax)\\.persistence\\.(Entity|Embeddable|MappedSuperclass)");
    private static final Pattern TRANSIENT = Pattern.compile("(jakarta|javax)\\.persistence\\.Transient");

    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        BytecodeType type = checked.type();
        if (!type.isAbstract() && hasPublicHiddenField(type) && hasNormalScope(type)) {
            warnings.add(SCOPED_BEAN.at(type));
        }
        ClassNode node = checked.code().node();
        if (node.methods.stream().anyMatch(method -> looksLikeComponent(method, node))
                && type.types().find(Type.getType(NOT_A_PROPERTY).getClassName()) != null) {
            warnings.add(JSON_RECORD.at(type));
        }
        // An entity that is enhanced already may have been so before it was woven. Its first use finds that out.
        if (type.annotations().stream().anyMatch(annotation -> is(annotation, MAPPED))
                && !type.isA(EnhancerRules.EBEAN_ENTITY)
                && type.types().find(EnhancerRules.EBEAN_ENTITY) != null) {
            for (String name : OwnWrites.movedIn(type.file().bytes())) {
                FieldModel field = type.field(name);
                if (field != null && isPersistent(field)) {
                    warnings.add(EBEAN_ENTITY.at(field));
                }
            }
        }
    }

    /** Tells whether org.json would take a method that weaving has added for the accessor of a record's component. */
    public static boolean looksLikeComponent(MethodNode method, ClassNode owner) {
        return "java/lang/Record".equals(owner.superName)
                && Names.isWeaverMade(method.name)
                && (method.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC)) == Opcodes.ACC_PUBLIC
                && method.desc.startsWith("()L")
                && Stream.ofNullable(method.visibleAnnotations)
                        .flatMap(List::stream)
                        .noneMatch(annotation -> annotation.desc.equals(NOT_A_PROPERTY));
    }

    private static boolean hasPublicHiddenField(TypeModel type) {
        return type.hierarchy().stream()
                .filter(TypeModel::isWoven)
                .flatMap(woven -> ((BytecodeType) woven).file().readDeclarations().fields.stream())
                .anyMatch(field -> field.name.startsWith(HiddenFields.PREFIX) && Modifier.isPublic(field.access));
    }

    /** The nearest class with a scope decides. Only without one does a stereotype. */
    private static boolean hasNormalScope(TypeModel bean) {
        for (TypeModel type : bean.hierarchy()) {
            if (carries(type, NORMAL_SCOPE) || carries(type, OTHER_SCOPE)) {
                return carries(type, NORMAL_SCOPE);
            }
        }
        return hasScopedStereotype(bean, new HashSet<>());
    }

    private static boolean hasScopedStereotype(TypeModel annotated, Set<TypeModel> seen) {
        return annotated.annotations().stream()
                .map(annotated::typeOf)
                .anyMatch(type -> type != null
                        && seen.add(type)
                        && type.annotations().stream().anyMatch(mark -> is(mark, STEREOTYPE))
                        && (carries(type, NORMAL_SCOPE) || hasScopedStereotype(type, seen)));
    }

    /** Tells whether one of a type's annotations is itself annotated in this way. */
    private static boolean carries(TypeModel annotated, Pattern kind) {
        return annotated.annotations().stream()
                .map(annotated::typeOf)
                .anyMatch(type -> type != null && type.annotations().stream().anyMatch(mark -> is(mark, kind)));
    }

    private static boolean isPersistent(FieldModel field) {
        return !Modifier.isTransient(field.modifiers())
                && field.annotations().stream().noneMatch(annotation -> is(annotation, TRANSIENT));
    }

    private static boolean is(AnnotationModel annotation, Pattern name) {
        return name.matcher(annotation.type()).matches();
    }
}
