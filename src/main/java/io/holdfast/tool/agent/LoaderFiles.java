package io.holdfast.tool.agent;

import io.holdfast.freeze.internal.TypeList;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.ClassPath;
import io.holdfast.tool.rewrite.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The files that a class loader offers as resources. It does not keep the loader alive, which a restart replaces. */
final class LoaderFiles {
    private final WeakReference<ClassLoader> loader;
    private final boolean plain;

    LoaderFiles(ClassLoader loader) {
        this.loader = new WeakReference<>(loader);
        this.plain = Resources.isPlain(loader);
    }

    /** The class file of a binary name, or null. */
    @Nullable
    ClassFile find(String binaryName) {
        String path = binaryName.replace('.', '/') + ClassFile.SUFFIX;
        try (InputStream in = Resources.open(loader(), plain, path)) {
            if (in == null) {
                return binaryName.startsWith("java.") ? InjectedClass.find(binaryName) : ClassPath.findOwn(binaryName);
            }
            return binaryName.startsWith("java.")
                    ? ClassFile.ofJdk(path, in.readAllBytes())
                    : Refusal.undo(new ClassFile(path, in.readAllBytes()));
        } catch (IOException e) {
            throw ToolException.unreadable(path, e);
        }
    }

    /** The application's lists of immutable types. */
    List<TypeList> immutableTypes() {
        try {
            List<TypeList> lists = new ArrayList<>();
            for (URL list : Collections.list(loader().getResources(TypeList.PATH))) {
                try (InputStream in = Resources.open(list)) {
                    lists.add(TypeList.read(list.toString(), in.readAllBytes()));
                }
            }
            return lists;
        } catch (IOException e) {
            throw ToolException.unreadable(TypeList.PATH, e);
        }
    }

    /** Only a class of the loader is ever being woven, so the loader is still there. */
    private ClassLoader loader() {
        return Objects.requireNonNull(loader.get());
    }
}
