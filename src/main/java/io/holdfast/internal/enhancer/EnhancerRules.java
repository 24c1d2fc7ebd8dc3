package io.holdfast.internal.enhancer;

import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.FieldUses;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.OwnWrites;
import io.holdfast.internal.reflect.ClassFiles;
import io.holdfast.internal.reflect.Reflection;
import java.lang.reflect.Field;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses an entity, or a write to it, where the mapper would not save the write. An enhancer may be an agent, so only the loaded class can tell. */
public final class EnhancerRules {
    /** The interface that Ebean's enhancer adds. That enhancer alone passes over static methods. */
    public static final String EBEAN_ENTITY = "io.ebean.bean.EntityBean";

    static final Rule MISSED_WRITE = new Rule(
            "enhancer-misses-write",
            "%s is assigned in code that ajc has moved to where Ebean's enhancer does not look, so Ebean would not save the"
                    + " change. Weave with the goals weave and test-weave, or with Holdfast's weave jar.");

    static final Rule ENHANCED_FIRST = new Rule(
            "enhanced-before-weaving",
            "%s belongs to an entity that was enhanced before it was woven, so Holdfast cannot assign it in a way that the"
                    + " mapper would save. Weave first, and run the enhancer afterwards.");

    static final Rule NO_SETTER = new Rule(
            "enhanced-property-access",
            "%s belongs to an entity that %s has enhanced for property access, so Holdfast cannot assign it in a way that"
                    + " would be saved. Use field access, or make the field transient if it is not persistent.");

    private EnhancerRules() {}

    /** Tells whether a field of this name is one that an enhancer adds. No rule is meant for it. */
    public static boolean isAddedField(String name) {
        return Stream.of(Enhancer.values()).anyMatch(enhancer -> enhancer.adds(name));
    }

    /** Tells from the names of a class's fields, in their order, whether it was enhanced and then woven. Each tool appends its own. */
    public static boolean isWovenLast(Stream<String> fields) {
        return fields.dropWhile(name -> !isAddedField(name)).anyMatch(name -> name.startsWith(FieldUses.JOIN_POINT));
    }

    /** The message for a class in which Ebean would miss a write, or null. Its superclasses count too. */
    public static @Nullable String missedWriteIn(Class<?> type) {
        for (Class<?> owner = type; owner != null && Enhancer.EBEAN.hasEnhanced(owner); owner = owner.getSuperclass()) {
            byte[] file = ClassFiles.likeliest(owner);
            for (String name : file == null ? Set.<String>of() : OwnWrites.movedIn(file)) {
                Field field = Reflection.field(owner, name);
                EnhancedField persistent = EnhancedField.of(field);
                if (persistent != null && persistent.isEnhancedLast()) {
                    return MISSED_WRITE.message(Names.of(field));
                }
            }
        }
        return null;
    }
}
