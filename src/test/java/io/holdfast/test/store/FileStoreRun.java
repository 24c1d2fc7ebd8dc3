package io.holdfast.test.store;

import io.holdfast.ViolationException;
import io.holdfast.store.PropertyStore;
import java.util.StringJoiner;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;

/** One run of a program on the JDK's own preferences. It prints the characters that it could not write, or not read. */
final class FileStoreRun {
    private FileStoreRun() {}

    public static void main(String[] arguments) throws BackingStoreException {
        Preferences node = Preferences.userRoot().node("characters");
        PropertyStore store = PropertyStore.of(node);
        IntStream edges = IntStream.of(
                0x2028, 0xD7FF, 0xD800, 0xDBFF, 0xDC00, 0xDFFF, 0xE000, 0xFEFF, 0xFFFD, 0xFFFE, 0xFFFF, 0x1F600,
                0x10FFFF);
        StringJoiner missing = new StringJoiner(" ");
        for (int codePoint : IntStream.concat(IntStream.range(0, 0x100), edges).toArray()) {
            String name = Integer.toHexString(codePoint);
            String text = Character.toString(codePoint);
            boolean kept = arguments[0].equals("write")
                    ? takes(store, name, text) | takes(store, "key" + text, name)
                    : text.equals(store.get(name)) && name.equals(store.get("key" + text));
            if (!kept) {
                missing.add(name);
            }
        }
        node.flush();
        System.out.println(missing);
    }

    private static boolean takes(PropertyStore store, String key, String text) {
        try {
            store.put(key, text);
            return true;
        } catch (ViolationException refused) {
            return false;
        }
    }
}
