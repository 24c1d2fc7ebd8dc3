package io.holdfast.tool.weave;

import org.aspectj.weaver.ResolvedType;
import org.aspectj.weaver.patterns.AndTypePattern;
import org.aspectj.weaver.patterns.AnyAnnotationTypePattern;
import org.aspectj.weaver.patterns.HasMemberTypePattern;
import org.aspectj.weaver.patterns.NotTypePattern;
import org.aspectj.weaver.patterns.OrTypePattern;
import org.aspectj.weaver.patterns.SignaturePattern;
import org.aspectj.weaver.patterns.TypePattern;
import org.jspecify.annotations.Nullable;

/**
 * A {@code hasmethod} or {@code hasfield} that keeps its last answer. ajc tries every declaration on a type again in
 * each round, and most rounds only add an annotation to the type.
 */
final class MemberSearch extends HasMemberTypePattern {
    private @Nullable ResolvedType searched;
    private int interfaces;
    private boolean found;

    private MemberSearch(SignaturePattern member) {
        super(member);
    }

    /** Gives the pattern itself if it is no search, or if what the aspects declare could change its answer. */
    static TypePattern insteadOf(TypePattern pattern) {
        return pattern instanceof HasMemberTypePattern search && isSettled(search)
                ? new MemberSearch((SignaturePattern) search.getSignaturePattern())
                : pattern;
    }

    /** A parent that the aspects have added brings members along, so the search is repeated then. */
    @Override
    protected boolean matchesExactly(ResolvedType type) {
        if (!type.equals(searched) || type.getDeclaredInterfaces().length != interfaces) {
            found = super.matchesExactly(type);
            searched = type;
            interfaces = type.getDeclaredInterfaces().length;
        }
        return found;
    }

    /** Tells whether a pattern asks about no annotation on a type, and about no supertype but the JDK's. */
    private static boolean isSettled(TypePattern pattern) {
        if (!(pattern.getAnnotationPattern() instanceof AnyAnnotationTypePattern)) {
            return false;
        }
        if (pattern instanceof AndTypePattern both) {
            return isSettled(both.getLeft()) && isSettled(both.getRight());
        }
        if (pattern instanceof OrTypePattern either) {
            return isSettled(either.getLeft()) && isSettled(either.getRight());
        }
        if (pattern instanceof NotTypePattern not) {
            return isSettled(not.getNegatedPattern());
        }
        if (pattern instanceof HasMemberTypePattern search) {
            return search.getSignaturePattern() instanceof SignaturePattern member
                    && isSettled(member.getDeclaringType())
                    && isSettled(member.getReturnType())
                    && member.getParameterTypes().toString().matches("\\((\\.\\.)?\\)");
        }
        return !pattern.isIncludeSubtypes() || pattern.toString().startsWith("java.");
    }
}
