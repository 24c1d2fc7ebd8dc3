package io.holdfast.internal.enhancer;

/** What each enhancer adds to an entity. Hibernate's is not here, because {@code CoreRules} refuses it. */
enum Enhancer {
    EBEAN("Ebean", EnhancerRules.EBEAN_ENTITY, "_ebean_get_", "_ebean_set_", "_ebean_"),
    // Without this interface, EclipseLink finds changes by comparing, and so sees any write.
    ECLIPSE_LINK(
            "EclipseLink",
            "org.eclipse.persistence.descriptors.changetracking.ChangeTracker",
            "_persistence_get_",
            "_persistence_set_",
            "_persistence_"),
    OPEN_JPA("OpenJPA", "org.apache.openjpa.enhance.PersistenceCapable", "pcGet", "pcSet", "pcFieldNames"),
    DATA_NUCLEUS("DataNucleus", "org.datanucleus.enhancement.Persistable", "dnGet", "dnSet", "dnFieldNames");

    final String mapper;

    /** What precedes a field's name in that of its getter. */
    final String getter;

    /** What precedes a field's name in that of its setter. */
    final String setter;

    private final String addedInterface;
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
        return field.startsWith(addedFields);
    }

    /** Tells whether the enhancer has rewritten this class or a superclass. */
    boolean hasEnhanced(Class<?> type) {
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Class<?> parent : owner.getInterfaces()) {
                if (parent.getName().equals(addedInterface)) {
                    return true;
                }
            }
        }
        return false;
    }
}
