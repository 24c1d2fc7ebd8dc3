package io.holdfast.store.internal;

import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.store.Stored;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Warns if one field's key is absent while the store has a key that was probably meant, as {@code PORT} for {@code port}.
 *
 * <p>Listing keys is slow, and a field may be absent at every read. So the same store is searched again only if its size
 * has changed, and there is a limit to the searches. Threads may race on that bookkeeping, which costs a search more or
 * less.
 */
final class SimilarKeys {
    private static final int SEARCHES = 100;
    private static final int KEYS_PER_SEARCH = 10_000;
    private static final String SEPARATORS = "_-. ";

    private final StoredType field;
    private final Set<String> reported = ConcurrentHashMap.newKeySet(0);
    private volatile int lastSearched;
    private int searches;

    SimilarKeys(StoredType field) {
        this.field = field;
    }

    /** Notes that a read has not found the key in this store. */
    void noteAbsent(Object owner, Object store) {
        if (searches >= SEARCHES) {
            return;
        }
        int stamp = stampOf(store);
        if (stamp == lastSearched) {
            return;
        }
        lastSearched = stamp;
        searches++;
        search(owner instanceof Class<?> ofStatics ? ofStatics : owner.getClass(), store)
                .filter(reported::add)
                .ifPresent(this::warn);
    }

    private Optional<String> search(Class<?> owner, Object store) {
        String wanted = letters(field.key());
        try {
            return keysOf(store).stream()
                    .limit(KEYS_PER_SEARCH)
                    .filter(String.class::isInstance)
                    .map(String.class::cast)
                    .filter(key -> letters(key).equals(wanted) && !isUsed(key, owner))
                    .min(Comparator.naturalOrder());
        } catch (ConcurrentModificationException byAnotherThread) {
            // The read itself has succeeded, and must not fail for a hint.
            return Optional.empty();
        }
    }

    private void warn(String similar) {
        System.getLogger(Stored.class.getName())
                .log(
                        System.Logger.Level.WARNING,
                        field.name() + " is @Stored and has its default, because the store has no key \"" + field.key()
                                + "\". It has \"" + similar + "\", but keys must match exactly. Rename that key, or"
                                + " write @Stored(key = \"" + similar + "\").");
    }

    private static boolean isUsed(String key, Class<?> owner) {
        return StoreRules.storedFields(ReflectedType.of(owner))
                .anyMatch(other -> StoreRules.keyOf(other).equals(key));
    }

    /** Tells stores apart well enough, and keeps none of them alive. */
    private static int stampOf(Object store) {
        if (store instanceof TextStore text) {
            return text.stamp();
        }
        int size = store instanceof HashMap<?, ?> map && isOfJdk(map) ? map.size() : 0;
        return System.identityHashCode(store) + size;
    }

    /** A map of another library may be a remote cache or a table, where listing is a query. */
    private static Collection<?> keysOf(Object store) {
        if (store instanceof TextStore text) {
            return text.keys();
        }
        return isOfJdk(store) && store instanceof Map<?, ?> map ? map.keySet() : List.of();
    }

    private static boolean isOfJdk(Object store) {
        return store.getClass().getModule() == Object.class.getModule();
    }

    private static String letters(String key) {
        StringBuilder letters = new StringBuilder();
        for (char c : Blanks.trim(key).toLowerCase(Locale.ROOT).toCharArray()) {
            if (SEPARATORS.indexOf(c) < 0) {
                letters.append(c);
            }
        }
        return letters.toString();
    }
}
