package io.holdfast.tool.classfile;

import io.holdfast.internal.model.MetaAnnotations;
import io.holdfast.tool.ToolException;
import java.lang.ref.WeakReference;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** The bytes of a class, and where they came from. Whatever is wrong with them is told in terms of that file. */
public final class ClassFile {
    /**
     * What a class file says before its members. Names are internal ones, such as {@code java/util/List}.
     *
     * @param supertypes the superclass, if there is one, and then the interfaces
     */
    public record Header(
            String name, boolean isInterface, @Nullable String superName, List<String> supertypes) {}

    public static final String SUFFIX = ".class";

    static final int VERSION_OFFSET = 6;

    private static final int MAGIC = 0xCAFEBABE;
    private static final int MINOR_VERSION_OFFSET = 4;
    private static final int PREVIEW = 0xFFFF;
    private static final int NEWEST_VERSION = Opcodes.V28;
    private static final int VERSION_OF_JAVA_0 = 44;

    private final String origin;
    private final byte[] bytes;

    /** Questions about a file come in a row. Kept for good, the layouts would double the memory that a run needs. */
    private @Nullable WeakReference<ClassLayout> recentLayout;

    private @Nullable Header header;
    private @Nullable Boolean mentionsHoldfast;
    private @Nullable Set<String> annotationTypes;

    public ClassFile(String origin, byte[] bytes) {
        this.origin = origin;
        this.bytes = bytes;
        ByteBuffer header = ByteBuffer.wrap(bytes);
        if (bytes.length < VERSION_OFFSET + Short.BYTES || header.getInt(0) != MAGIC) {
            throw new ToolException(damaged());
        }
        int version = header.getChar(VERSION_OFFSET);
        // ASM does not know the preview features of the newest Java that it reads.
        if (header.getChar(MINOR_VERSION_OFFSET) == PREVIEW && version >= NEWEST_VERSION) {
            throw new ToolException(origin + " has class file version " + version + "." + PREVIEW + " ("
                    + javaOf(version) + " with preview features), and this Holdfast reads preview features up to "
                    + javaOf(NEWEST_VERSION - 1) + ". Upgrade Holdfast, or compile without --enable-preview"
                    + (version > NEWEST_VERSION ? " and with a lower --release." : "."));
        }
        if (version > NEWEST_VERSION) {
            throw new ToolException(origin + " has class file version " + version + " (" + javaOf(version)
                    + "), and this Holdfast reads up to " + javaOf(NEWEST_VERSION)
                    + ". Upgrade Holdfast, or compile with a lower --release.");
        }
    }

    /** Turns an internal name, such as {@code java/util/List}, into a binary one. */
    public static String binaryName(String internalName) {
        return internalName.replace('/', '.');
    }

    /** The internal name of the outermost class around the one of this internal name, as far as the name tells. */
    public static String topLevel(String name) {
        int nesting = name.indexOf('$', name.lastIndexOf('/') + 2);
        return nesting < 0 ? name : name.substring(0, nesting);
    }

    /** A class of the running JDK. Only its declarations matter, so a JDK newer than ASM need not stop the check. */
    public static ClassFile ofJdk(String origin, byte[] bytes) {
        ByteBuffer header = ByteBuffer.wrap(bytes);
        header.putChar(MINOR_VERSION_OFFSET, (char) 0);
        header.putChar(VERSION_OFFSET, (char) Math.min(header.getChar(VERSION_OFFSET), NEWEST_VERSION));
        return new ClassFile(origin, bytes);
    }

    /** The name of a class's source file. It is a guess if the compiler left it out. */
    public static String sourceFile(ClassNode node) {
        String simpleName = node.name.substring(node.name.lastIndexOf('/') + 1);
        int nesting = simpleName.indexOf('$', 1);
        return Objects.requireNonNullElse(
                node.sourceFile, (nesting < 0 ? simpleName : simpleName.substring(0, nesting)) + ".java");
    }

    public String origin() {
        return origin;
    }

    /** The bytes themselves, which must not be changed. */
    public byte[] bytes() {
        return bytes;
    }

    /** The internal name, such as {@code java/util/List}. */
    public String name() {
        return header().name();
    }

    /** With dots, and empty for the unnamed package. */
    public String packageName() {
        return binaryName(name().substring(0, Math.max(0, name().lastIndexOf('/'))));
    }

    public Header header() {
        if (header == null) {
            header = interpret(() -> {
                ClassReader reader = layout().reader();
                List<String> supertypes = new ArrayList<>(List.of(reader.getInterfaces()));
                if (reader.getSuperName() != null) {
                    supertypes.add(0, reader.getSuperName());
                }
                return new Header(
                        Objects.requireNonNull(reader.getClassName()),
                        Modifier.isInterface(reader.getAccess()),
                        reader.getSuperName(),
                        List.copyOf(supertypes));
            });
        }
        return header;
    }

    public boolean mentionsHoldfast() {
        if (mentionsHoldfast == null) {
            mentionsHoldfast = mentions("io/holdfast/");
        }
        return mentionsHoldfast;
    }

    /** Tells whether the class names Holdfast, or has an annotation whose type does. The source takes internal names. */
    public boolean usesHoldfast(Function<String, @Nullable ClassFile> source) {
        for (String name : mentionsHoldfast() ? Set.<String>of() : annotationTypes()) {
            ClassFile type = source.apply(name);
            if (type != null && type.mentionsHoldfast()) {
                return true;
            }
        }
        return mentionsHoldfast();
    }

    /** Searches the bytes, and so all names and constants, for ASCII text. */
    public boolean mentions(String text) {
        return new String(bytes, StandardCharsets.ISO_8859_1).contains(text);
    }

    /** The internal names of the annotations on the class and its members that may carry one of Holdfast's. */
    Set<String> annotationTypes() {
        if (annotationTypes == null) {
            Set<String> types = interpret(() -> layout().annotationTypes());
            types.removeIf(name -> !MetaAnnotations.mayCarry(binaryName(name)));
            annotationTypes = Set.copyOf(types);
        }
        return annotationTypes;
    }

    /** The classes through which this one's code uses fields. */
    Set<String> fieldOwners() {
        return interpret(() -> layout().fieldOwners());
    }

    /** The classes that this one extends, nests or uses in its code. An array has its descriptor. */
    public Set<String> classConstants() {
        return interpret(() -> layout().classConstants());
    }

    /** The interfaces that this class's lambdas implement, and the results of its other dynamic calls. */
    public Set<String> lambdaTypes() {
        return interpret(() -> layout().dynamicResults());
    }

    /** The internal name of every class that this file names, in its code or its declarations, and other texts too. */
    public Set<String> names() {
        return interpret(() -> layout().names());
    }

    /** The content of an attribute of the class, as a view of its bytes, or null. */
    public @Nullable ByteBuffer attribute(String name) {
        return interpret(() -> Optional.ofNullable(layout().classAttribute(name)))
                .orElse(null);
    }

    /** The number of bytes in the code of the longest method. */
    public int longestCode() {
        return interpret(() -> layout().longestCode());
    }

    /** Everything, stack map frames too, and attributes as they are, so that the node can be written again. */
    public ClassNode readWhole() {
        return read(0);
    }

    public ClassNode readDeclarations() {
        return read(ClassReader.SKIP_CODE);
    }

    public ClassNode readWithCode() {
        return read(ClassReader.SKIP_FRAMES, new DeclarationLine(0));
    }

    /**
     * Runs a step that trusts the contents of this file. ASM validates nothing, so bad bytes end in whatever exception
     * they lead to, or in endless recursion.
     */
    public <T> T interpret(Supplier<T> step) {
        try {
            return step.get();
        } catch (ToolException e) {
            throw e;
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw new ToolException(damaged(), e);
        }
    }

    private ClassNode read(int flags, Attribute... known) {
        return interpret(() -> {
            ClassNode node = new ClassNode(Opcodes.ASM9);
            layout().reader().accept(node, known, flags);
            return node;
        });
    }

    /** ASM skips what it does not need, so by itself it would accept some truncated files. */
    private ClassLayout layout() {
        WeakReference<ClassLayout> recent = recentLayout;
        ClassLayout layout = recent == null ? null : recent.get();
        if (layout == null) {
            layout = new ClassLayout(bytes, new ClassReader(bytes));
            if (layout.declaredLength() != bytes.length) {
                throw new ToolException(damaged());
            }
            recentLayout = new WeakReference<>(layout);
        }
        return layout;
    }

    private static String javaOf(int version) {
        return "Java " + (version - VERSION_OF_JAVA_0);
    }

    private String damaged() {
        return origin + " is truncated, damaged or not a class file. Build it again.";
    }
}
