package io.holdfast.freeze.internal.collection;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The reads of a frozen {@code Properties}. It writes the same text as its source, in the same order. */
@SuppressWarnings("JdkObsolete") // These are the signatures of Properties.
public final class FrozenProperties extends FrozenMap {
    private static final long serialVersionUID = 1L;

    // From JDK 18 on, store sorts the entries, unless entrySet is overridden.
    private static final boolean STORE_SORTS = Runtime.version().feature() >= 18;

    private final Properties defaults;

    FrozenProperties(Snapshot snapshot) {
        super(snapshot);
        defaults = snapshot.fixDefaults();
    }

    /** A copy of the defaults, which only a clone without the entries shows. */
    static Properties defaultsIn(Properties withoutEntries) {
        Properties defaults = new Properties();
        withoutEntries.stringPropertyNames().forEach(name -> defaults.put(name, withoutEntries.getProperty(name)));
        return defaults;
    }

    public @Nullable String getProperty(String key) {
        return get(key) instanceof String text ? text : defaults.getProperty(key);
    }

    public @Nullable String getProperty(String key, @Nullable String fallback) {
        String text = getProperty(key);
        return text != null ? text : fallback;
    }

    public boolean contains(Object value) {
        return containsValue(value);
    }

    public Enumeration<@Nullable Object> keys() {
        return Collections.enumeration(keySet());
    }

    public Enumeration<@Nullable Object> elements() {
        return Collections.enumeration(values());
    }

    public Enumeration<?> propertyNames() {
        return inOrder().propertyNames();
    }

    public Set<String> stringPropertyNames() {
        return inOrder().stringPropertyNames();
    }

    public void list(PrintStream out) {
        inOrder().list(out);
    }

    public void list(PrintWriter out) {
        inOrder().list(out);
    }

    public void store(Writer out, @Nullable String comments) throws IOException {
        toStore().store(out, comments);
    }

    public void store(OutputStream out, @Nullable String comments) throws IOException {
        toStore().store(out, comments);
    }

    @SuppressWarnings("deprecation") // So is the method that this one stands for.
    public void save(OutputStream out, @Nullable String comments) {
        toStore().save(out, comments);
    }

    public void storeToXML(OutputStream out, @Nullable String comment) throws IOException {
        inOrder().storeToXML(out, comment);
    }

    public void storeToXML(OutputStream out, @Nullable String comment, String encoding) throws IOException {
        inOrder().storeToXML(out, comment, encoding);
    }

    public void storeToXML(OutputStream out, @Nullable String comment, Charset charset) throws IOException {
        inOrder().storeToXML(out, comment, charset);
    }

    private Properties toStore() {
        return STORE_SORTS ? (Properties) snapshot.writable() : inOrder();
    }

    /** Good only for the methods that go through the entries. */
    private Properties inOrder() {
        Set<Entry<Object, Object>> entries = entrySet();
        return new Properties(defaults) {
            private static final long serialVersionUID = 1L;

            @Override
            public Set<Map.Entry<Object, Object>> entrySet() {
                return entries;
            }
        };
    }
}
