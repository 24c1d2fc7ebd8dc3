package io.holdfast.tool.rewrite;

import io.holdfast.internal.model.AspectList;
import io.holdfast.internal.model.Names;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.WovenFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.aspectj.weaver.AjAttribute.WeaverVersionInfo;
import org.aspectj.weaver.SourceContextImpl;
import org.aspectj.weaver.VersionedDataInputStream;
import org.aspectj.weaver.WeaverStateInfo;
import org.objectweb.asm.tree.MethodInsnNode;

/** The aspect library: the jar or folder that this very class was loaded from. */
public final class Aspects {
    /**
     * Text that every class with Holdfast's advice or the {@code @Woven} annotation has in it, and that user code has
     * no reason to have.
     */
    public static final String TRACE = "io/holdfast/internal/";

    private static final Pattern EARLIER_NAME = Pattern.compile("io\\.holdfast\\.[a-z]+\\.\\w+Aspect");
    private static final String ROOT = root();
    private static final Map<String, Boolean> OWN = new ConcurrentHashMap<>();

    private Aspects() {}

    /** The binary names of the aspects, sorted so that the woven classes do not depend on how Holdfast was built. */
    public static List<String> names() {
        try {
            URLConnection connection =
                    URI.create(ROOT + AspectList.PATH).toURL().openConnection();
            // A cached connection would keep the jar open for as long as the build tool runs.
            connection.setUseCaches(false);
            try (InputStream in = connection.getInputStream()) {
                return AspectList.read(in);
            }
        } catch (IOException e) {
            throw ToolException.unreadable(ROOT + AspectList.PATH, e);
        }
    }

    /**
     * The internal name of a type that is declared in an aspect's source, so that Java code has no class literal for
     * it. Throws if the library has no such type.
     */
    public static String internalName(String binaryName) {
        if (!isOwn(binaryName)) {
            throw new LinkageError("The weaver needs " + binaryName + ", which Holdfast does not have.");
        }
        return binaryName.replace('.', '/');
    }

    /** Tells whether a call fetches the one object of an aspect of the library's. */
    public static boolean isAspectOf(MethodInsnNode call) {
        return call.name.equals("aspectOf")
                && call.desc.equals("()L" + call.owner + ";")
                && isOwn(call.owner.replace('/', '.'));
    }

    /** Tells whether a class is part of the library. The package alone does not tell, as tests share it. */
    public static boolean isOwn(String binaryName) {
        return Names.isHoldfast(binaryName) && OWN.computeIfAbsent(binaryName, Aspects::liesInRoot);
    }

    /** Tells whether an aspect is one of the library's, in this version or under the name that an earlier one gave it. */
    public static boolean isOrWasOwn(String aspectName) {
        return isOwn(aspectName) || EARLIER_NAME.matcher(aspectName).matches();
    }

    /** The signatures of the aspects that a woven class was woven with, its user's too. */
    public static Set<String> listedIn(ClassFile woven) {
        ByteBuffer state = Objects.requireNonNull(woven.attribute(WovenFile.WEAVER_STATE));
        VersionedDataInputStream in = new VersionedDataInputStream(
                new ByteArrayInputStream(woven.bytes(), state.position(), state.remaining()), null);
        in.setVersion(WeaverVersionInfo.CURRENT);
        return woven.interpret(() -> {
            try {
                return WeaverStateInfo.read(in, SourceContextImpl.UNKNOWN_SOURCE_CONTEXT)
                        .getAspectsAffectingType();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static boolean liesInRoot(String binaryName) {
        URL url = Aspects.class.getResource("/" + pathOf(binaryName));
        return url != null && url.toString().startsWith(ROOT);
    }

    private static String root() {
        String path = pathOf(Aspects.class.getName());
        String url =
                Objects.requireNonNull(Aspects.class.getResource("/" + path)).toString();
        return url.substring(0, url.length() - path.length());
    }

    private static String pathOf(String binaryName) {
        return binaryName.replace('.', '/') + ClassFile.SUFFIX;
    }
}
