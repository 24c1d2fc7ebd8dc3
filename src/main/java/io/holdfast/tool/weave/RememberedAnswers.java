package io.holdfast.tool.weave;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import org.aspectj.weaver.CrosscuttingMembersSet;
import org.aspectj.weaver.Member;
import org.aspectj.weaver.ResolvedType;
import org.aspectj.weaver.patterns.AbstractPatternNodeVisitor;
import org.aspectj.weaver.patterns.AndPointcut;
import org.aspectj.weaver.patterns.AndTypePattern;
import org.aspectj.weaver.patterns.AnyAnnotationTypePattern;
import org.aspectj.weaver.patterns.ExactTypePattern;
import org.aspectj.weaver.patterns.IfPointcut;
import org.aspectj.weaver.patterns.NotPointcut;
import org.aspectj.weaver.patterns.NotTypePattern;
import org.aspectj.weaver.patterns.OrPointcut;
import org.aspectj.weaver.patterns.OrTypePattern;
import org.aspectj.weaver.patterns.PatternNode;
import org.aspectj.weaver.patterns.Pointcut;
import org.aspectj.weaver.patterns.SignaturePattern;
import org.aspectj.weaver.patterns.TypePattern;
import org.aspectj.weaver.patterns.WildAnnotationTypePattern;
import org.aspectj.weaver.patterns.WildTypePattern;
import org.aspectj.weaver.patterns.WithinPointcut;

/**
 * Speeds ajc up by caching whether a type matches a pattern. ajc asks that again for each member and each piece of
 * advice, which would be half of the time that weaving takes.
 */
final class RememberedAnswers extends AbstractPatternNodeVisitor {
    private RememberedAnswers() {}

    /** Call this after {@code prepareForWeave()}, which builds the pointcuts anew. */
    static void addTo(CrosscuttingMembersSet aspects) {
        RememberedAnswers visitor = new RememberedAnswers();
        aspects.getDeclareParents().forEach(declaration -> declaration.traverse(visitor, null));
        aspects.getDeclareAnnotationOnTypes().forEach(declaration -> declaration.traverse(visitor, null));
        aspects.getDeclareParents().forEach(declaration -> rememberSearchesIn(declaration.getChild()));
        aspects.getDeclareAnnotationOnTypes().forEach(declaration -> rememberSearchesIn(declaration.getTypePattern()));
        aspects.getShadowMungers().forEach(advice -> visitor.visitPartsOf(advice.getPointcut()));
    }

    private static void rememberSearchesIn(TypePattern pattern) {
        if (pattern instanceof AndTypePattern both) {
            rememberSearch(both, "left", both.getLeft());
            rememberSearch(both, "right", both.getRight());
        } else if (pattern instanceof OrTypePattern either) {
            rememberSearch(either, "left", either.getLeft());
            rememberSearch(either, "right", either.getRight());
        } else if (pattern instanceof NotTypePattern not) {
            rememberSearch(not, "negatedPattern", not.getNegatedPattern());
        }
    }

    private static void rememberSearch(TypePattern owner, String name, TypePattern part) {
        rememberSearchesIn(part);
        replace(owner, name, part, MemberSearch.insteadOf(part));
    }

    /** An {@code if()} is left out. It refers back to the whole pointcut, so ajc's traversal of it would never end. */
    private void visitPartsOf(Pointcut pointcut) {
        if (pointcut instanceof AndPointcut both) {
            visitPartsOf(both.getLeft());
            visitPartsOf(both.getRight());
        } else if (pointcut instanceof OrPointcut either) {
            visitPartsOf(either.getLeft());
            visitPartsOf(either.getRight());
        } else if (pointcut instanceof NotPointcut not) {
            visitPartsOf(not.getNegatedPointcut());
        } else if (!(pointcut instanceof IfPointcut)) {
            pointcut.traverse(this, null);
        }
    }

    @Override
    public Object visit(SignaturePattern member, Object unused) {
        remember(member, "declaringType", member.getDeclaringType());
        if (member.getKind().equals(Member.FIELD)) {
            remember(member, "returnType", member.getReturnType());
        }
        return member;
    }

    @Override
    public Object visit(WildAnnotationTypePattern annotation, Object unused) {
        remember(annotation, "typePattern", annotation.getTypePattern());
        return annotation;
    }

    @Override
    public Object visit(WithinPointcut within, Object unused) {
        remember(within, "typePattern", within.getTypePattern());
        return within;
    }

    private static void remember(PatternNode owner, String name, TypePattern pattern) {
        replace(owner, name, pattern, remembering(pattern));
    }

    private static void replace(PatternNode owner, String name, TypePattern pattern, TypePattern remembering) {
        if (remembering != pattern) {
            try {
                Field field = owner.getClass().getDeclaredField(name);
                field.setAccessible(true);
                field.set(owner, remembering);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("The weaver needs the version of aspectjweaver that it was built with.", e);
            }
        }
    }

    /** ajc has short ways for some classes of pattern, so the result is of a class that takes the same way. */
    private static TypePattern remembering(TypePattern pattern) {
        Class<?> kind = pattern.getClass();
        if (kind == ExactTypePattern.class && pattern.isIncludeSubtypes()) {
            return new Subtypes((ExactTypePattern) pattern);
        }
        boolean costly = kind == WildTypePattern.class || kind == AndTypePattern.class || kind == OrTypePattern.class;
        boolean unannotated = pattern.getAnnotationPattern() instanceof AnyAnnotationTypePattern;
        return costly && unannotated && !pattern.isStar() ? new Compound(pattern) : pattern;
    }

    /** A pattern such as {@code Freezable+}. */
    private static final class Subtypes extends ExactTypePattern {
        private final Answers answers;

        Subtypes(ExactTypePattern pattern) {
            super(pattern.getType(), true, pattern.isVarArgs(), pattern.getTypeParameters());
            setAnnotationTypePattern(pattern.getAnnotationPattern());
            answers = new Answers(pattern);
        }

        @Override
        public boolean matchesStatically(ResolvedType type) {
            return answers.about(type);
        }
    }

    /** Stands in for a pattern P as {@code P && *}. */
    private static final class Compound extends AndTypePattern {
        private final Answers answers;

        Compound(TypePattern pattern) {
            super(pattern, TypePattern.ANY);
            answers = new Answers(pattern);
        }

        @Override
        public boolean matchesStatically(ResolvedType type) {
            return answers.about(type);
        }
    }

    private static final class Answers {
        private record Answer(boolean matches, int additions) {}

        private final TypePattern pattern;
        private final Map<String, Answer> byType = new HashMap<>();

        Answers(TypePattern pattern) {
            this.pattern = pattern;
        }

        /**
         * An answer holds until the aspects add an annotation, a parent or a member to the type. Its supertypes have
         * got theirs before.
         */
        boolean about(ResolvedType type) {
            int additions = type.getInterTypeMungers().size();
            Answer answer = byType.get(type.getSignature());
            if (answer == null || answer.additions() != additions) {
                answer = new Answer(pattern.matchesStatically(type), additions);
                byType.put(type.getSignature(), answer);
            }
            return answer.matches();
        }
    }
}
