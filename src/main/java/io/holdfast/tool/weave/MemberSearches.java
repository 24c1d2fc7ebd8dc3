package io.holdfast.tool.weave;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aspectj.weaver.CrosscuttingMembersSet;
import org.aspectj.weaver.ResolvedType;
import org.aspectj.weaver.patterns.AndTypePattern;
import org.aspectj.weaver.patterns.HasMemberTypePattern;
import org.aspectj.weaver.patterns.NotTypePattern;
import org.aspectj.weaver.patterns.OrTypePattern;
import org.aspectj.weaver.patterns.SignaturePattern;
import org.aspectj.weaver.patterns.TypePattern;

/**
 * Speeds ajc up by caching the answers of nested {@code hasfield} and {@code hasmethod} patterns.
 *
 * <p>For {@code hasmethod(* hasfield(@WriteOnce * *).*(..))}, ajc searches a class's fields again for every one of its
 * methods, and again for every subclass. In a deep hierarchy that is most of the time that weaving takes. The nested
 * searches ask only for annotations that the user wrote, so their answers cannot change during a run.
 */
final class MemberSearches {
    private MemberSearches() {}

    private static final class Remembered extends HasMemberTypePattern {
        private final Map<String, Boolean> answers = new HashMap<>();

        Remembered(SignaturePattern member) {
            super(member);
        }

        @Override
        protected boolean matchesExactly(ResolvedType type) {
            return answers.computeIfAbsent(type.getSignature(), signature -> super.matchesExactly(type));
        }
    }

    static void remember(CrosscuttingMembersSet aspects) {
        List<TypePattern> patterns = new ArrayList<>();
        aspects.getDeclareParents().forEach(declaration -> patterns.add(declaration.getChild()));
        aspects.getDeclareAnnotationOnTypes().forEach(declaration -> patterns.add(declaration.getTypePattern()));
        patterns.forEach(MemberSearches::rememberNestedIn);
    }

    private static void rememberNestedIn(TypePattern pattern) {
        if (pattern instanceof AndTypePattern both) {
            rememberNestedIn(both.getLeft());
            rememberNestedIn(both.getRight());
        } else if (pattern instanceof OrTypePattern either) {
            rememberNestedIn(either.getLeft());
            rememberNestedIn(either.getRight());
        } else if (pattern instanceof NotTypePattern not) {
            rememberNestedIn(not.getNegatedPattern());
        } else if (pattern instanceof HasMemberTypePattern search
                && search.getSignaturePattern() instanceof SignaturePattern member) {
            setDeclaringType(member, remembering(member.getDeclaringType()));
        }
    }

    private static TypePattern remembering(TypePattern pattern) {
        if (pattern instanceof AndTypePattern both) {
            return new AndTypePattern(remembering(both.getLeft()), remembering(both.getRight()));
        }
        if (pattern instanceof OrTypePattern either) {
            return new OrTypePattern(remembering(either.getLeft()), remembering(either.getRight()));
        }
        return pattern instanceof HasMemberTypePattern search
                        && search.getSignaturePattern() instanceof SignaturePattern member
                ? new Remembered(member)
                : pattern;
    }

    private static void setDeclaringType(SignaturePattern member, TypePattern declaringType) {
        try {
            Field field = SignaturePattern.class.getDeclaredField("declaringType");
            field.setAccessible(true);
            field.set(member, declaringType);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The weaver needs the version of aspectjweaver that it was built with.", e);
        }
    }
}
