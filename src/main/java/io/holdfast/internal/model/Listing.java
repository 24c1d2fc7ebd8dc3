package io.holdfast.internal.model;

import java.util.Collection;
import java.util.stream.Collectors;

/** Lists members in a message. */
public final class Listing {
    private static final int SHOWN = 6;

    private Listing() {}

    /** The first few by name, and the number of the rest: a superclass can have a hundred. */
    public static String of(Collection<? extends Element> members) {
        String first =
                members.stream().map(Object::toString).sorted().limit(SHOWN).collect(Collectors.joining(", "));
        return members.size() <= SHOWN ? first : first + " and " + (members.size() - SHOWN) + " more";
    }
}
