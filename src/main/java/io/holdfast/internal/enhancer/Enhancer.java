package io.holdfast.internal.enhancer;

import java.util.stream.Stream;

/** What each enhancer adds to an entity. Hibernate's is not here, because {@code CoreRules} refuses it. */
enum Enhancer {
    EBEAN("Ebean", EnhancerRules.EBEAN_ENTITY, "_ebean_get_", "_ebean_set_", "_ebean_"),
    ECLIPSE_LINK(
            "EclipseLink",
            "org.eclipse.persistence.internal.weaving.PersistenceWeaved",
            "_persistence_get_",
            "_persistence_set_",
            "_persistence_"),
    OPEN_JPA(
            "OpenJPA",
            "org.apache.openjpa.enhance.PersistenceCapable",
            "pcGet",
            "pcSet",
            "pcFieldNames pcStateManager pcVersionInit pcDetachedState"),
    DATA_NUCLEUS(
            "DataNucleus",
            "org.datanucleus.enhancement.Persistable",
            "dnGet",
            "dnSet",
            "dnFieldNames dnStateManager dnFlags dnDetachedState");

    private static final String CHANGE_TRACKER = "org.eclipse.persistence.descriptors.changetracking.ChangeTracker";

    final String mapper;

    /** What precedes a field's name in that of its getter. */
    final String getter;

    /** What precedes a field's name in that of its setter. */
    final String setter;

    private final String addedInterface;

    /** How the names of the added fields start, with a space between them. */
    private final String addedFields;

    Enhancer(String mapper, String addedInterface, String getter, String setter, String addedFields) {
        this.mapper = mapper;
        this.addedInterface = addedInterface;
        this.getter = getter;
        this.setter = setter;
        this.addedFields = addedFields;
    }

    /** Tells whether a field of this name is one that the enhancer adds. */
    boolean adds(String field) {
        return Stream.of(addedFields.split(" ")).anyMatch(field::startsWith);
    }

    /** Tells whether the enhancer has rewritten this class or a superclass. */
    boolean hasEnhanced(Class<?> type) {
        return isA(type, addedInterface);
    }

    /** EclipseLink finds the changes of some entities by comparing, and so sees a write by reflection too. */
    boolean seesEveryWriteTo(Class<?> entity) {
        return this == ECLIPSE_LINK && !isA(entity, CHANGE_TRACKER);
    }

    private static boolean isA(Class<?> type, String interfaceName) {
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Class<?> parent : owner.getInterfaces()) {
                if (parent.getName().equals(interfaceName)) {
                    return true;
                }
            }
        }
        return false;
    }
}
