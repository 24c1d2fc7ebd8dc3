package io.holdfast.tool.weave;

import io.holdfast.internal.rule.CoreRules;
import io.holdfast.internal.verify.Formats;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Hierarchy;
import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.rewrite.Aspects;
import io.holdfast.tool.rewrite.Checksum;
import java.nio.ByteBuffer;
import java.util.Set;

/**
 * What has happened to a class file since it was compiled.
 *
 * @param start the class to weave: the compiler's where that can be had, and otherwise the file as it is
 */
record Provenance(Kind kind, ClassFile start) {
    private static final String ASPECT = "org.aspectj.weaver.Aspect";

    enum Kind {
        /** It is as the compiler wrote it, or was woven with Holdfast alone, and that weaving has been undone. */
        COMPILED,

        /**
         * Its weaving cannot be undone: it is an aspect, or ajc has woven Holdfast in together with other aspects, or
         * without keeping the compiler's class. It can only get a {@link Repair}.
         */
        WOVEN_FOR_GOOD,

        /** ajc has woven other aspects in, and none of Holdfast's. */
        OTHER_ASPECTS,

        /** This weaver has woven it, and starting over would undo what another tool has done to it since. */
        REWRITTEN
    }

    static Provenance of(ClassFile file) {
        ByteBuffer state = file.attribute(WovenFile.WEAVER_STATE);
        if (state == null) {
            return new Provenance(Kind.COMPILED, file);
        }
        if (Checksum.isBroken(file)) {
            return new Provenance(Kind.REWRITTEN, file);
        }
        if (file.attribute(ASPECT) != null) {
            // The class that ajc keeps inside an aspect is unfinished, and would not load.
            return new Provenance(Kind.WOVEN_FOR_GOOD, file);
        }
        ClassFile original = WovenFile.original(file);
        if (original == null) {
            boolean byHoldfast = file.mentions(Aspects.TRACE) || hasFirstAdvice(file);
            return new Provenance(byHoldfast ? Kind.WOVEN_FOR_GOOD : Kind.OTHER_ASPECTS, file);
        }
        Set<String> aspects = Aspects.listedIn(file);
        long own = aspects.stream()
                .filter(signature -> Aspects.isOrWasOwn(
                        signature.substring(1, signature.length() - 1).replace('/', '.')))
                .count();
        if (own == aspects.size()) {
            return new Provenance(Kind.COMPILED, original);
        }
        // With no advice of Holdfast's in it, a class can still have false bridges because of a superclass.
        return new Provenance(own > 0 ? Kind.WOVEN_FOR_GOOD : Kind.OTHER_ASPECTS, file);
    }

    /**
     * Refuses a class that has a supertype in the first weaving format, whose hidden members would make ajc fail
     * obscurely.
     */
    void requireCurrentSupertypes(Hierarchy hierarchy) {
        for (String name : hierarchy.ancestors(start.name())) {
            ClassFile ancestor = name.startsWith("java/") ? null : hierarchy.find(name);
            if (ancestor != null && ancestor.mentionsHoldfast() && hasFirstAdvice(ancestor)) {
                throw new ToolException(CoreRules.staleWeaving(name.replace('/', '.'), Formats.FIRST));
            }
        }
    }

    private static boolean hasFirstAdvice(ClassFile file) {
        return Formats.hasFirstAdvice(file.name().replace('/', '.'), file.bytes());
    }
}
