package io.holdfast.internal.enhancer;

import java.util.Arrays;

/** What each enhancer adds to an entity. Hibernate's is not here, because {@code CoreRules} refuses it. */
enum Enhancer {
    EBEAN(EnhancerRules.EBEAN_ENTITY, "_ebean_get_", "_ebean_set_", "_ebean_"),
    ECLIPSE_LINK(
            "org.eclipse.persistence.internal.weaving.PersistenceWeaved",
            "_persistence_get_",
            "_persistence_set_",
            "_persistence_"),
    OPEN_JPA("org.apache.openjpa.enhance.PersistenceCapable", "pcGet", "pcSet", "pcFieldNames"),
    DATA_NUCLEUS("org.datanucleus.enhancement.Persistable", "dnGet", "dnSet", "dnFieldNames");

    /** The name of the interface that an enhanced class implements. */
    private final String mark;

    /** What precedes a field's name in that of its getter. */
    final String getter;

    /** What precedes a field's name in that of its setter. */
    final String setter;

    private final String fields;

    Enhancer(String mark, String getter, String setter, String fields) {
        this.fields = fields;
        this.mark = mark;
        this.getter = getter;
        this.setter = setter;
    }

    /** Tells whether a field of this name is one that the enhancer adds. */
    boolean adds(String field) {
        return field.startsWith(fields);
    }

    boolean hasEnhanced(Class<?> type) {
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            if (Arrays.stream(owner.getInterfaces()).map(Class::getName).anyMatch(mark::equals)) {
                return true;
            }
        }
        return false;
    }
}
