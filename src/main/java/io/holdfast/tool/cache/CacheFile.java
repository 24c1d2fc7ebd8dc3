package io.holdfast.tool.cache;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The cache on disk: its entries, and then a digest of those bytes and of the tools that wrote them. A file that is
 * damaged, half written or from another build of Holdfast has the wrong digest, and counts as empty. So the format needs
 * no version, and two weavers that write it at once need no lock.
 *
 * @param tools describes the weaver and the JDK
 */
record CacheFile(Path path, String tools) {
    /** Bytes. No module's classes come near it. */
    private static final long TOO_LARGE = 1L << 30;

    Map<String, Entry> read() {
        try {
            byte[] bytes =
                    Files.isRegularFile(path) && Files.size(path) < TOO_LARGE ? Files.readAllBytes(path) : new byte[0];
            int end = bytes.length - Long.BYTES;
            return end > 0 && ByteBuffer.wrap(bytes).getLong(end) == digest(bytes, end)
                    ? entriesIn(new DataInputStream(new ByteArrayInputStream(bytes)))
                    : Map.of();
        } catch (IOException unreadable) {
            return Map.of();
        }
    }

    void write(Map<String, Entry> entries) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(bytes);
            out.writeInt(entries.size());
            for (Map.Entry<String, Entry> entry : entries.entrySet()) {
                out.writeUTF(entry.getKey());
                write(entry.getValue(), out);
            }
            out.writeLong(digest(bytes.toByteArray(), bytes.size()));
            // Writing through a link would change some other file.
            if (Files.isSymbolicLink(path)) {
                Files.delete(path);
            }
            Files.write(path, bytes.toByteArray());
        } catch (IOException readOnlyOrFull) {
            // The classes are written by now. The next run does without a cache, which costs it only time.
        }
    }

    private long digest(byte[] bytes, int length) {
        return new Digest().add(tools).add(bytes, length).value();
    }

    private static void write(Entry entry, DataOutputStream out) throws IOException {
        out.writeUTF(entry.place().name());
        out.writeLong(entry.whole());
        out.writeLong(entry.declarations());
        out.writeBoolean(entry.clean());
        List<byte[]> woven = entry.woven();
        out.writeInt(woven == null ? -1 : woven.size());
        for (byte[] file : woven == null ? List.<byte[]>of() : woven) {
            out.writeInt(file.length);
            out.write(file);
        }
    }

    private static Map<String, Entry> entriesIn(DataInputStream in) throws IOException {
        Map<String, Entry> entries = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            String name = in.readUTF();
            Entry.Place place = Entry.Place.valueOf(in.readUTF());
            long whole = in.readLong();
            long declarations = in.readLong();
            boolean clean = in.readBoolean();
            int files = in.readInt();
            List<byte[]> woven = new ArrayList<>();
            while (woven.size() < files) {
                byte[] file = new byte[in.readInt()];
                in.readFully(file);
                woven.add(file);
            }
            entries.put(name, new Entry(place, whole, declarations, files < 0 ? null : woven, clean));
        }
        return entries;
    }
}
