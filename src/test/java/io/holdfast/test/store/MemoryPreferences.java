package io.holdfast.test.store;

import java.util.HashMap;
import java.util.Map;
import java.util.prefs.AbstractPreferences;

/** A root node that lives in a map, so that no test touches the real preferences of whoever runs it. */
final class MemoryPreferences extends AbstractPreferences {
    final Map<String, String> entries = new HashMap<>();

    MemoryPreferences() {
        super(null, "");
    }

    @Override
    protected void putSpi(String key, String value) {
        entries.put(key, value);
    }

    @Override
    protected String getSpi(String key) {
        return entries.get(key);
    }

    @Override
    protected void removeSpi(String key) {
        entries.remove(key);
    }

    @Override
    protected void removeNodeSpi() {
        entries.clear();
    }

    @Override
    protected String[] keysSpi() {
        return entries.keySet().toArray(new String[0]);
    }

    @Override
    protected String[] childrenNamesSpi() {
        return new String[0];
    }

    @Override
    protected AbstractPreferences childSpi(String name) {
        throw new UnsupportedOperationException("This node has no children");
    }

    @Override
    protected void syncSpi() {}

    @Override
    protected void flushSpi() {}
}
