package io.holdfast.tool.weave;

import io.holdfast.tool.Options;
import io.holdfast.tool.cache.Cache;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Folder;
import io.holdfast.tool.rewrite.Aspects;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Chooses where a run keeps its cache: beside the folder that it writes, unless a build might package that place. */
final class CachePlace {
    /** Folders that become part of a jar or a war. */
    private static final Set<String> PACKAGED = Set.of("META-INF", "WEB-INF", "BOOT-INF");

    private CachePlace() {}

    /** Gives null if the run is to do without a cache. */
    static @Nullable Path of(List<Input> inputs, Options options) {
        if (inputs.isEmpty() || !inputs.stream().allMatch(CachePlace::isRootOfPackages)) {
            return null;
        }
        Path written =
                Objects.requireNonNullElse(options.output(), inputs.get(0).path());
        Path folder = Transaction.real(written);
        Path outer = folder.getParent();
        return outer == null || !Output.isFolder(written) || mayBePackaged(outer, options)
                ? null
                : outer.resolve(folder.getFileName() + Cache.SUFFIX);
    }

    /** The parent of any other folder may be the root, and so be packaged. */
    private static boolean isRootOfPackages(Input input) {
        return input.location() instanceof Folder
                && input.found().entrySet().stream()
                        .allMatch(
                                found -> found.getKey().equals(found.getValue().name() + ClassFile.SUFFIX)
                                        && !Aspects.isOwn(ClassFile.binaryName(
                                                found.getValue().name())));
    }

    private static boolean mayBePackaged(Path folder, Options options) {
        return StreamSupport.stream(folder.spliterator(), false).anyMatch(name -> PACKAGED.contains(name.toString()))
                || Stream.concat(options.classPath().stream(), options.targets().stream())
                        .anyMatch(classes -> folder.startsWith(Transaction.real(classes)));
    }
}
