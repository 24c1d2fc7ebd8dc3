package io.holdfast.internal.known;

import io.holdfast.internal.hidden.HiddenFields;
import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.reflect.OwnFields;
import io.holdfast.internal.rule.CoreRules;
import io.holdfast.internal.rule.Facts;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * What the weaver has found out about a class. The class's static initializer first calls {@link #describe}, then adds
 * the fields and the join points, and then calls {@link #publish}. Until then no other thread can find it, and those
 * that ask about the class get the same answers by reflection.
 *
 * <p>A few methods that advice calls have an overload that takes the calling class, to spare a look-up. That argument is
 * null while the class still waits for a supertype's initializer.
 *
 * @param facts null unless the class was found free of misuses, and still has the supertypes that it was judged with
 * @param fields the facts of the fields that have any, by name
 * @param lazyMethods the methods that have a field for their result
 */
public record KnownClass(
        Class<?> type,
        @Nullable ClassFacts facts,
        int fingerprint,
        Map<String, Long> fields,
        List<KnownPoint> lazyMethods) {
    /** Stands in place of the facts where the weaver could not vouch for the class or member. Every bit is set. */
    public static final long NO_FACTS = -1;

    /** Starts the name of the field for a method's result. The number of the method's join point follows. */
    public static final String RESULT_FIELD = "ajc$lazy";

    private static final Registry REGISTERED = new Registry();

    /**
     * Starts the description of the calling class.
     *
     * @param checksum of the class as it was compiled
     * @param expected its {@linkplain Fingerprints fingerprint} when it was woven
     */
    public static KnownClass describe(MethodHandles.Lookup caller, long facts, int checksum, int expected) {
        Class<?> type = caller.lookupClass();
        int fingerprint = Fingerprints.of(type, checksum);
        // A closed package is to be refused at its first use, and not only once something rare needs reflection.
        boolean open = type.getModule().isOpen(type.getPackageName(), KnownClass.class.getModule());
        boolean asWoven = fingerprint == expected
                && (facts == NO_FACTS || (facts & Facts.MARKED) == 0 || !ShrunkFiles.isShrunk(type));
        boolean trusted = facts != NO_FACTS && asWoven && open;
        VarHandle state = trusted && Stateful.class.isAssignableFrom(type)
                ? OwnFields.handle(caller, HiddenFields.STATE, Object.class)
                : null;
        // If the class or its supertypes have changed, show a wrong fingerprint, so that the subclasses distrust their
        // facts too.
        int published = asWoven ? fingerprint : ~fingerprint;
        return new KnownClass(
                type, trusted ? new ClassFacts(facts, state) : null, published, new HashMap<>(), new ArrayList<>());
    }

    /** Refuses a class of weaving format 7. Such a class calls this first, by this very name and signature. */
    @SuppressWarnings("DoNotCallSuggester") // Only old class files call it.
    public static KnownClass describe(MethodHandles.Lookup caller, int facts, int checksum, int expected) {
        throw CoreRules.staleInitializer(caller.lookupClass(), 7);
    }

    /** Refuses a class of weaving format 6, which calls this first. */
    @SuppressWarnings("DoNotCallSuggester")
    public static KnownClass register(MethodHandles.Lookup caller, int facts, int checksum, int expected) {
        throw CoreRules.staleInitializer(caller.lookupClass(), 6);
    }

    /** Ends the description. Nothing changes it from here on. */
    public void publish() {
        REGISTERED.get(type).set(this);
    }

    /** Gives null for a class that plain ajc has woven, or that has not been published yet. */
    public static @Nullable KnownClass of(Class<?> type) {
        return REGISTERED.get(type).get();
    }

    /**
     * The facts that the weaver has stated of a class, if they can be trusted. Such a class is woven, and is no proxy.
     */
    public static @Nullable ClassFacts factsOf(Class<?> type) {
        KnownClass known = of(type);
        return known == null ? null : known.facts;
    }

    /** The class that holds a join point, or null if plain ajc has woven it. */
    public static @Nullable KnownClass at(JoinPoint.@Nullable StaticPart point) {
        return point instanceof KnownPoint known ? known.within() : null;
    }

    /** Tells whether the weaver has ruled out every misuse, so that the first use need not look for any. */
    public boolean isChecked() {
        return facts != null && facts.has(Facts.CHECKED);
    }

    /** Adds the facts of a field. */
    public void field(String name, long facts) {
        fields.put(name, facts);
    }

    /** Makes a join point. {@link KnownPoint} explains the arguments. */
    public KnownPoint point(
            int id, char kind, long facts, String name, @Nullable String types, @Nullable String returns) {
        return new KnownPoint(this, id, kind, trusted(facts), name, types, returns, null, new KnownPoint.Notes());
    }

    /** Makes the join point of a method that has a field for its result. */
    public KnownPoint lazy(
            int id, char kind, long facts, String name, String types, String returns, MethodHandles.Lookup caller) {
        VarHandle result = OwnFields.handle(caller, RESULT_FIELD.concat(Integer.toString(id)), KeptResult.class);
        KnownPoint point =
                new KnownPoint(this, id, kind, trusted(facts), name, types, returns, result, new KnownPoint.Notes());
        lazyMethods.add(point);
        return point;
    }

    private long trusted(long given) {
        return facts == null ? NO_FACTS : given;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    @Override
    public String toString() {
        return type.getName();
    }

    /**
     * This is no {@code ClassCache}, which would load more classes at start-up. It still leaks no class loader: the
     * entry of a class that the weaver has not woven is empty, and so refers to nothing of Holdfast's.
     */
    private static final class Registry extends ClassValue<AtomicReference<@Nullable KnownClass>> {
        @Override
        protected AtomicReference<@Nullable KnownClass> computeValue(Class<?> type) {
            return new AtomicReference<>();
        }
    }
}
