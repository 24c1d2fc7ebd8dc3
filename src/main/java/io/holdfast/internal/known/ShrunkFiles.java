package io.holdfast.internal.known;

import io.holdfast.internal.model.FieldUses;
import io.holdfast.internal.model.Marks;
import io.holdfast.internal.reflect.ClassFiles;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Notices that a shrinker has been at a class whose facts would spare it all reflection. The class then loses its facts,
 * and reflection refuses it. This looks at the file, because asking for an annotation would start the JDK's parser.
 *
 * <p>A shrinker treats a whole jar alike, so one sound class answers for those that follow it from the same jar or folder.
 * A class that slips through keeps the rules that its facts state, and is refused as soon as a rule needs its annotations.
 */
final class ShrunkFiles {
    private static volatile WeakReference<ProtectionDomain> lastSound = new WeakReference<>(null);

    private ShrunkFiles() {}

    /** Tells whether a class that was woven with the mark has lost that, or the names of its join points. */
    static boolean isShrunk(Class<?> type) {
        try {
            return isShrunk(type, type.getProtectionDomain());
        } catch (SecurityException mayNotLook) {
            return false;
        }
    }

    private static boolean isShrunk(Class<?> type, ProtectionDomain place) {
        if (lastSound.get() == place) {
            return false;
        }
        byte[] file = fileOf(type, place.getCodeSource());
        String mark = "L".concat(Marks.WOVEN.replace('.', '/')).concat(";");
        // The file of a class that an agent has woven does not name KnownClass.
        boolean shrunk = file != null
                && ClassFiles.hasConstant(file, KnownClass.class.getName().replace('.', '/'))
                && !(ClassFiles.hasConstant(file, mark) && ClassFiles.hasConstant(file, FieldUses.JOIN_POINT));
        if (!shrunk) {
            lastSound = new WeakReference<>(place);
        }
        return shrunk;
    }

    /** A plain jar or folder is read directly. The first request for a resource would load some fifty classes. */
    private static byte @Nullable [] fileOf(Class<?> type, @Nullable CodeSource source) {
        URL home = source == null ? null : source.getLocation();
        try {
            if (home != null && home.getProtocol().equals("file")) {
                return read(new File(home.toURI()), ClassFiles.pathOf(type).substring(1));
            }
        } catch (IOException | URISyntaxException | IllegalArgumentException notAPlainFile) {
            // The loader may still know it.
        }
        return ClassFiles.ownIfReadable(type);
    }

    private static byte @Nullable [] read(File home, String path) throws IOException {
        if (home.isDirectory()) {
            try (InputStream in = new FileInputStream(new File(home, path))) {
                return in.readAllBytes();
            }
        }
        try (ZipFile jar = new ZipFile(home)) {
            ZipEntry entry = jar.getEntry(path);
            return entry == null ? null : jar.getInputStream(entry).readAllBytes();
        }
    }
}
