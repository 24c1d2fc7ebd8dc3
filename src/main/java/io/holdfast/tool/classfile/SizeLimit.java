package io.holdfast.tool.classfile;

import io.holdfast.tool.ToolException;
import java.io.IOException;
import java.io.InputStream;

/** Keeps one huge file from using up the heap, which would end the run without naming that file. */
final class SizeLimit {
    private static final int MEBIBYTES = 32;
    private static final int BYTES = MEBIBYTES << 20;

    private SizeLimit() {}

    /**
     * Reads a class file or a manifest.
     *
     * @param statedSize what the folder or jar says, which may be wrong, and is -1 if unknown
     */
    static byte[] read(String origin, long statedSize, InputStream in) throws IOException {
        if (statedSize <= BYTES) {
            byte[] bytes = in.readNBytes(BYTES + 1);
            if (bytes.length <= BYTES) {
                return bytes;
            }
        }
        throw new ToolException(origin + " is larger than " + MEBIBYTES + " MiB, which is the most that Holdfast"
                + " reads of one file. Remove it, or build it again.");
    }
}
