package io.holdfast.internal.collection;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedTransferQueue;

/**
 * A collection is <em>predictable</em> if an edit does only what its interface says, and a look at the size or at one
 * key is quick and changes nothing. Only then can a look before and after an edit show that the edit changed nothing.
 */
final class Predictability {
    /** The queues count their elements one by one, and the map loses entries by itself. */
    private static final Set<Class<?>> WITHOUT_A_SIZE = Set.of(
            ConcurrentLinkedQueue.class, ConcurrentLinkedDeque.class, LinkedTransferQueue.class, WeakHashMap.class);

    private Predictability() {}

    /** A subclass may drop an element for each that it gets, and a wrapper may hide such a subclass. */
    static boolean isPredictable(Object container) {
        Class<?> type = container.getClass();
        return Containers.isOfTheJdk(type)
                && type.getNestHost() != Collections.class
                && !WITHOUT_A_SIZE.contains(type)
                && !(container instanceof LinkedHashMap && usesAccessOrder(container));
    }

    /** The map does not tell, so this tries it on a clone. */
    @SuppressWarnings("unchecked") // The clone is emptied first.
    private static boolean usesAccessOrder(Object map) {
        Map<Integer, Integer> trial = (Map<Integer, Integer>) ((LinkedHashMap<?, ?>) map).clone();
        trial.clear();
        trial.put(0, 0);
        trial.put(1, 0);
        trial.put(0, 0);
        return trial.keySet().iterator().next() == 1;
    }
}
